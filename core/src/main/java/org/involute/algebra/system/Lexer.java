package org.involute.algebra.system;

import org.involute.run.BadInputException;

/** Cuts the text of a system into tokens. A line end is a token only where an equation can end. */
final class Lexer {
    static final String END = "the end of the equation";
    static final String EOF = "the end of the file";

    private static final int MAX_TOKEN = 10_000;

    /** A number, a name, an operator, {@link #END} or {@link #EOF}. */
    record Token(String text, int line, int column) {
        boolean is(String other) {
            return text.equals(other);
        }

        boolean isEnd() {
            return is(END) || is(EOF);
        }

        boolean isNumber() {
            return isDigit(text.charAt(0));
        }

        boolean isName() {
            return !isEnd() && isLetter(text.charAt(0));
        }

        String quoted() {
            return isEnd() ? text : "'" + (text.length() > 30 ? text.substring(0, 30) + "..." : text) + "'";
        }
    }

    private final String text;
    private final String source;
    private int at;
    private int line = 1;
    private int lineStart;
    private int open;
    private boolean afterOperator;

    Lexer(String text, String source) {
        this.text = text;
        this.source = source;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    String place(Token token) {
        return source + ", line " + token.line;
    }

    BadInputException error(Token token, String cause) {
        return new BadInputException(place(token) + ", column " + token.column + ": " + cause);
    }

    Token next() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '#') {
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else if (c == '\n') {
                Token end = new Token(END, line, at - lineStart + 1);
                line++;
                lineStart = ++at;
                if ((open == 0 && !afterOperator) || !continues()) {
                    return end;
                }
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B') {
                at++;
            } else {
                return token(c);
            }
        }
        return new Token(EOF, line, at - lineStart + 1);
    }

    /** Whether an unfinished equation goes on: there is more text, and the next line is not an equation of its own. */
    private boolean continues() {
        boolean more = false;
        for (int i = at; i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '#'; i++) {
            if (text.charAt(i) == '=') {
                return false;
            }
            more |= !Character.isWhitespace(text.charAt(i));
        }
        return more;
    }

    private Token token(char c) {
        int start = at++;
        String word;
        if (isDigit(c) || isLetter(c)) {
            while (at < text.length()
                    && (isDigit(text.charAt(at))
                            || (isLetter(c) && (isLetter(text.charAt(at)) || text.charAt(at) == '_')))) {
                at++;
            }
            word = text.substring(start, at);
        } else if (text.startsWith("**", start) || text.startsWith(":=", start) || text.startsWith("==", start)) {
            at++;
            word = c == '*' ? "^" : "=";
        } else {
            word = switch (c) {
                case '\u2212', '\u2013' -> "-";
                case '\u00B7', '\u00D7', '\u22C5' -> "*";
                case ';' -> END;
                default -> String.valueOf(c);
            };
        }
        Token token = new Token(word, line, start - lineStart + 1);
        if (word.length() > MAX_TOKEN) {
            throw error(token, "a name or number is longer than the limit of " + MAX_TOKEN + " characters");
        }
        if (!token.isEnd() && !token.isName() && !token.isNumber() && !"+-*/^=(),".contains(word)) {
            String shown =
                    c > ' ' && c < 127 ? "'" + c + "'" : "the character U+%04X".formatted(text.codePointAt(start));
            throw error(
                    token,
                    shown + " has no meaning here; "
                            + (c == '.' ? "write a fraction, such as 1/2" : "use + - * / ^ and round brackets"));
        }
        open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
        afterOperator = "+-*/^=".contains(word);
        return token;
    }
}
