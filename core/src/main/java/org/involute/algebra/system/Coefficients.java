package org.involute.algebra.system;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arithmetic of a series' coefficients, which are polynomials in the catalytic variables. */
interface Coefficients<C> {
    /** Takes in a polynomial without x. */
    C of(SparsePolynomial polynomial);

    boolean isZero(C a);

    /** About how much memory it takes. */
    int words(C a);

    /** The sum of {@code left[i] * right[i]}. */
    C dot(List<C> left, List<C> right);

    /** The exact quotient, or null. */
    @Nullable
    C divide(C a, C b);

    /** The coefficient of x^power after putting a monomial for each catalytic variable. */
    C substitute(C a, List<SparsePolynomial> arguments, int power);
}
