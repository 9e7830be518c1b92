package org.involute.cli;

import java.util.ArrayList;
import java.util.List;
import org.involute.run.BadInputException;
import org.involute.sequence.Terms;
import org.involute.sequence.TermsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The TERMS of a command, with {@code --offset}. */
final class TermsArgument {
    @Parameters(
            paramLabel = "TERMS",
            arity = "0..*",
            hideParamSyntax = true,
            description = "A b-file, OEIS entry, spreadsheet export or list; - for standard input; or the terms"
                    + " themselves, as in 1,1,2,5,14.")
    List<String> words = new ArrayList<>();

    @Option(names = "--offset", paramLabel = "N", description = "The first index of a bare list. Default: 0.")
    @Nullable
    Integer offset;

    /** The words as typed. */
    String text() {
        return String.join(" ", words);
    }

    /** What messages and pages call the terms. */
    String name() {
        return name(text());
    }

    static String name(String argument) {
        return isList(argument) ? "the terms given" : Terminal.name(argument);
    }

    /** Reads the terms, and says on standard error which indices they were given. */
    Terms read(Terminal terminal) {
        if (words.isEmpty()) {
            throw new BadInputException("the terms are missing; name a file, or - for standard input");
        }
        if (words.size() > 1 && !isList(text())) {
            throw new BadInputException("one file of terms is expected, but there are " + words.size() + ": " + words);
        }
        return read(text(), offset, terminal);
    }

    /** Reads the terms that one argument names or spells out. */
    static Terms read(String argument, @Nullable Integer offset, Terminal terminal) {
        String text = isList(argument) ? argument : terminal.read(argument);
        Terms terms = TermsReader.parse(text, name(argument), offset);
        terminal.message(name(argument) + ": " + terms.size() + (terms.size() == 1 ? " term" : " terms") + ", n="
                + terms.offset() + ".." + terms.last());
        return terms;
    }

    private static boolean isList(String argument) {
        return argument.matches("[-+\\d\\s,;.\\[\\]{}()]+") && argument.strip().matches("(?s).*\\d[\\s,;].*");
    }
}
