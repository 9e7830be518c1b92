package org.involute.cli;

import java.util.List;
import java.util.Locale;
import org.involute.run.BadInputException;

/** The values of {@code --format}. */
enum Format {
    TEXT,
    JSON,
    CSV,
    OEIS,
    LATEX,
    MAPLE,
    MATHEMATICA,
    SAGE;

    /** Refuses this format unless it is one of those that the command has. */
    void requireOneOf(Format... offered) {
        if (!List.of(offered).contains(this)) {
            throw new BadInputException("--format " + this + " is not offered here; use one of " + List.of(offered));
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
