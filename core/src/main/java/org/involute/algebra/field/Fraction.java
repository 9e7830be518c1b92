package org.involute.algebra.field;

import java.util.List;

/**
 * An element of a {@link FunctionField}. At level 0 it is a constant. At a variable's level it is a quotient, not
 * constant, of polynomials in that variable, with coefficients of lower levels and a monic denominator. At a radical's
 * level it is A + B sqrt(radicand): the numerator is (A, B) and the denominator 1.
 */
public record Fraction(int level, Algebraic constant, List<Fraction> numerator, List<Fraction> denominator) {
    public static final Fraction ZERO = of(Algebraic.ZERO);
    public static final Fraction ONE = of(Algebraic.ONE);

    /** The level of the first radical. Variables have the levels from 1 to just below it. */
    public static final int FIRST_RADICAL = 16;

    public static Fraction of(Algebraic constant) {
        return new Fraction(0, constant, List.of(), List.of());
    }

    /** The quotient of coprime polynomials, the second monic. */
    static Fraction of(int level, List<Fraction> numerator, List<Fraction> denominator) {
        if (numerator.isEmpty()) {
            return ZERO;
        }
        return numerator.size() == 1 && denominator.size() == 1
                ? numerator.get(0)
                : new Fraction(level, Algebraic.ZERO, numerator, denominator);
    }

    /** A polynomial in the variable of a level. */
    public static Fraction polynomial(int level, List<Fraction> coefficients) {
        return of(level, coefficients, List.of(ONE));
    }

    public boolean isZero() {
        return level == 0 && constant.isZero();
    }

    public boolean hasRadicals() {
        return level >= FIRST_RADICAL;
    }

    /** The numerator as a polynomial in the variable of this level or a higher one. */
    public List<Fraction> numeratorAt(int variable) {
        return level == variable ? numerator : isZero() ? List.of() : List.of(this);
    }

    List<Fraction> denominatorAt(int variable) {
        return level == variable ? denominator : List.of(ONE);
    }

    /** Whether it is a polynomial in all the variables and radicals. */
    public boolean isPolynomial() {
        return denominator.size() <= 1 && numerator.stream().allMatch(Fraction::isPolynomial);
    }

    /** The constant term of a polynomial. */
    public Fraction constantTerm() {
        return level == 0 ? this : numerator.get(0).constantTerm();
    }
}
