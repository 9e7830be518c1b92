package org.involute.algebra.poly;

import org.jspecify.annotations.Nullable;

/** An element of Q(x): coprime integer polynomials, the denominator's lowest term positive. Henrici's arithmetic. */
public final class RationalFunction {
    public static final RationalFunction ZERO = of(IntPolynomial.ZERO);
    public static final RationalFunction ONE = of(IntPolynomial.ONE);

    private final IntPolynomial numerator;
    private final IntPolynomial denominator;

    private RationalFunction(IntPolynomial numerator, IntPolynomial denominator) {
        boolean flip = denominator.trailing().signum() < 0;
        this.numerator = flip ? numerator.negate() : numerator;
        this.denominator = numerator.isZero() ? IntPolynomial.ONE : flip ? denominator.negate() : denominator;
    }

    public static RationalFunction of(IntPolynomial polynomial) {
        return new RationalFunction(polynomial, IntPolynomial.ONE);
    }

    public static RationalFunction of(Rational number) {
        return new RationalFunction(
                IntPolynomial.constant(number.numerator()), IntPolynomial.constant(number.denominator()));
    }

    public static RationalFunction of(IntPolynomial numerator, IntPolynomial denominator) {
        if (denominator.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        Gcd common = Gcd.of(numerator, denominator);
        return new RationalFunction(common.first(), common.second());
    }

    /** x^exponent, for any sign of the exponent. */
    public static RationalFunction power(int exponent) {
        return new RationalFunction(
                IntPolynomial.ONE.shift(Math.max(0, exponent)), IntPolynomial.ONE.shift(Math.max(0, -exponent)));
    }

    public IntPolynomial numerator() {
        return numerator;
    }

    public IntPolynomial denominator() {
        return denominator;
    }

    public boolean isZero() {
        return numerator.isZero();
    }

    public RationalFunction add(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Gcd shared = Gcd.of(denominator, other.denominator);
        IntPolynomial sum = numerator.multiply(shared.second()).add(other.numerator.multiply(shared.first()));
        Gcd cancelled = Gcd.of(sum, shared.divisor());
        return new RationalFunction(
                cancelled.first(), cancelled.second().multiply(shared.first()).multiply(shared.second()));
    }

    public RationalFunction negate() {
        return new RationalFunction(numerator.negate(), denominator);
    }

    public RationalFunction multiply(RationalFunction other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        Gcd left = Gcd.of(numerator, other.denominator);
        Gcd right = Gcd.of(other.numerator, denominator);
        return new RationalFunction(
                left.first().multiply(right.first()), left.second().multiply(right.second()));
    }

    public RationalFunction inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        return new RationalFunction(denominator, numerator);
    }

    public RationalFunction derivative() {
        Gcd repeated = Gcd.of(denominator, denominator.derivative());
        return of(
                numerator.derivative().multiply(repeated.first()).subtract(numerator.multiply(repeated.second())),
                denominator.multiply(repeated.first()));
    }

    /** Throws {@link ArithmeticException} at a pole. */
    public Rational evaluate(long point) {
        return new Rational(numerator.evaluate(point), denominator.evaluate(point));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RationalFunction that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
