package org.involute.algebra.field;

import java.util.List;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.poly.RationalFunction;

/**
 * An element of a {@link Tower}. At level 0 it is a rational function of x. At level k it is a polynomial of positive
 * degree in the k-th generator, with coefficients of lower levels.
 */
public record Algebraic(int level, RationalFunction rational, List<Algebraic> coefficients) {
    public static final Algebraic ZERO = of(RationalFunction.ZERO);
    public static final Algebraic ONE = of(RationalFunction.ONE);

    public static Algebraic of(RationalFunction value) {
        return new Algebraic(0, value, List.of());
    }

    public static Algebraic of(IntPolynomial value) {
        return of(RationalFunction.of(value));
    }

    public static Algebraic of(Rational value) {
        return of(RationalFunction.of(value));
    }

    /** The value of a reduced polynomial at the generator of a level. */
    static Algebraic of(int level, List<Algebraic> polynomial) {
        if (polynomial.size() > 1) {
            return new Algebraic(level, RationalFunction.ZERO, polynomial);
        }
        return polynomial.isEmpty() ? ZERO : polynomial.get(0);
    }

    public boolean isZero() {
        return level == 0 && rational.isZero();
    }

    boolean isOne() {
        return level == 0
                && rational.numerator().isOne()
                && rational.denominator().isOne();
    }

    /** This element as a polynomial in the generator of its own level or a higher one. */
    public List<Algebraic> polynomialAt(int generator) {
        return level == generator ? coefficients : isZero() ? List.of() : List.of(this);
    }
}
