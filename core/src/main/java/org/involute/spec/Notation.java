package org.involute.spec;

import org.involute.run.Stable;

/** The languages in which {@link Equations} are written. */
@Stable
public enum Notation {
    /** What {@code solve --system} reads. */
    TEXT,
    LATEX,
    MAPLE,
    MATHEMATICA,
    SAGE;

    String call(int node, String arguments) {
        return switch (this) {
            case LATEX -> "F_{" + node + "}(" + arguments + ")";
            case MATHEMATICA -> "F" + node + "[" + arguments + "]";
            case TEXT, MAPLE, SAGE -> "F" + node + "(" + arguments + ")";
        };
    }

    String times() {
        return this == LATEX ? " \\, " : "*";
    }

    String power(String base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        // Sage's ^ is a power only after its preparser has run, and ** always.
        return this == LATEX ? base + "^{" + exponent + "}" : base + (this == SAGE ? "**" : "^") + exponent;
    }

    String quotient(String numerator, String denominator) {
        return this == LATEX
                ? "\\frac{" + numerator + "}{" + denominator + "}"
                : "(" + numerator + ")/(" + denominator + ")";
    }

    String equalsSign() {
        return this == MATHEMATICA || this == SAGE ? " == " : " = ";
    }
}
