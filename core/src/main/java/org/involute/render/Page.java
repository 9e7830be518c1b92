package org.involute.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Builds one self-contained HTML page, with the shared stylesheet. Its content policy forbids every network request. */
public final class Page {
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:";

    private final String title;
    private final StringBuilder style = new StringBuilder(resource(Page.class, "page.css"));
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder scripts = new StringBuilder();

    /** A page with this text as its title and first heading. */
    public Page(String title) {
        this.title = title;
    }

    /** A text file that ships beside a class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException(name + " is missing from the build");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Page add(String html) {
        body.append(html);
        return this;
    }

    /** Adds our own CSS after the shared stylesheet. */
    public Page style(String css) {
        style.append(css);
        return this;
    }

    /** Adds our own JavaScript, which runs after the body is there. */
    public Page script(String javascript) {
        scripts.append("<script>\n").append(javascript).append("</script>\n");
        return this;
    }

    public String html() {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\">\n"
                + Html.element("title", title) + "\n<style>\n" + style + "</style>\n</head>\n<body>\n<main>\n"
                + Html.element("h1", title) + "\n" + body + "</main>\n<footer>Made by Involute.</footer>\n"
                + scripts + "</body>\n</html>\n";
    }
}
