package org.involute.algebra.system;

import java.util.List;

/**
 * One operation of a {@link Circuit}.
 *
 * @param inputs the gates that it reads
 * @param data a constant's polynomial, or a substitution's monomials for x and each catalytic variable
 */
public record Gate(Kind kind, List<Integer> inputs, List<SparsePolynomial> data) {
    /** What a gate does. */
    public enum Kind {
        CONSTANT,
        SUM,
        PRODUCT,
        /** An exact division: the quotient must be a power series with polynomial coefficients. */
        QUOTIENT,
        SUBSTITUTION,
        /** An unknown, whose input is the right side of its equation. Every cycle passes through one. */
        UNKNOWN
    }

    public int input(int index) {
        return inputs.get(index);
    }

    /** A constant's value. */
    public SparsePolynomial polynomial() {
        return data.get(0);
    }
}
