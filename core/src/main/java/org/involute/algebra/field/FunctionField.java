package org.involute.algebra.field;

import java.util.ArrayList;
import java.util.List;

/** The rational functions K(y1)(y2)... over a {@link Tower} K, in lowest terms, with Henrici's arithmetic. */
public final class FunctionField implements Field<Fraction> {
    private final Tower constants;
    private final PolynomialRing<Fraction> ring = new PolynomialRing<>(this);

    /** A fraction as a quotient of coprime polynomials in all the variables. */
    public record Cleared(Fraction numerator, Fraction denominator) {}

    public FunctionField(Tower constants) {
        this.constants = constants;
    }

    public PolynomialRing<Fraction> ring() {
        return ring;
    }

    @Override
    public Fraction zero() {
        return Fraction.ZERO;
    }

    @Override
    public Fraction one() {
        return Fraction.ONE;
    }

    @Override
    public boolean isZero(Fraction a) {
        return a.isZero();
    }

    @Override
    public Fraction add(Fraction a, Fraction b) {
        if (a.isZero() || b.isZero()) {
            return a.isZero() ? b : a;
        }
        int level = Math.max(a.level(), b.level());
        if (level == 0) {
            return Fraction.of(constants.add(a.constant(), b.constant()));
        }
        List<Fraction> shared = ring.gcd(a.denominatorAt(level), b.denominatorAt(level));
        List<Fraction> left = ring.quotient(a.denominatorAt(level), shared);
        List<Fraction> right = ring.quotient(b.denominatorAt(level), shared);
        List<Fraction> sum =
                ring.add(ring.multiply(a.numeratorAt(level), right), ring.multiply(b.numeratorAt(level), left));
        List<Fraction> cancelled = ring.gcd(sum, shared);
        return Fraction.of(
                level,
                ring.quotient(sum, cancelled),
                ring.multiply(left, ring.quotient(b.denominatorAt(level), cancelled)));
    }

    @Override
    public Fraction negate(Fraction a) {
        return a.level() == 0
                ? Fraction.of(constants.negate(a.constant()))
                : Fraction.of(a.level(), ring.negate(a.numerator()), a.denominator());
    }

    @Override
    public Fraction multiply(Fraction a, Fraction b) {
        int level = Math.max(a.level(), b.level());
        if (level == 0) {
            return Fraction.of(constants.multiply(a.constant(), b.constant()));
        }
        if (a.isZero() || b.isZero()) {
            return Fraction.ZERO;
        }
        List<Fraction> left = ring.gcd(a.numeratorAt(level), b.denominatorAt(level));
        List<Fraction> right = ring.gcd(b.numeratorAt(level), a.denominatorAt(level));
        return Fraction.of(
                level,
                ring.multiply(ring.quotient(a.numeratorAt(level), left), ring.quotient(b.numeratorAt(level), right)),
                ring.multiply(
                        ring.quotient(a.denominatorAt(level), right), ring.quotient(b.denominatorAt(level), left)));
    }

    @Override
    public Fraction inverse(Fraction a) {
        if (a.level() == 0) {
            return Fraction.of(constants.inverse(a.constant()));
        }
        Fraction scale = inverse(ring.leading(a.numerator()));
        return Fraction.of(a.level(), ring.scale(a.denominator(), scale), ring.scale(a.numerator(), scale));
    }

    @Override
    public int size(Fraction a) {
        int size = constants.size(a.constant());
        for (List<Fraction> part : List.of(a.numerator(), a.denominator())) {
            for (Fraction coefficient : part) {
                size += 2 * size(coefficient);
            }
        }
        return size;
    }

    /** Multiplies through by the denominator of one coefficient after another, which comes to their least common multiple. */
    public Cleared cleared(Fraction a) {
        if (a.level() == 0) {
            return new Cleared(a, Fraction.ONE);
        }
        List<Fraction> all = new ArrayList<>(a.numerator());
        all.addAll(a.denominator());
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isPolynomial()) {
                all = ring.scale(all, cleared(all.get(i)).denominator);
            }
        }
        int split = a.numerator().size();
        return new Cleared(
                Fraction.polynomial(a.level(), List.copyOf(all.subList(0, split))),
                Fraction.polynomial(a.level(), List.copyOf(all.subList(split, all.size()))));
    }

    /** Puts a value for each variable, the first for y1. The cleared denominator must not vanish there. */
    public Fraction substitute(Fraction a, List<Fraction> values) {
        Cleared cleared = cleared(a);
        return divide(evaluate(cleared.numerator, values), evaluate(cleared.denominator, values));
    }

    private Fraction evaluate(Fraction polynomial, List<Fraction> values) {
        return polynomial.level() == 0
                ? polynomial
                : ring.evaluate(
                        polynomial.numerator().stream()
                                .map(c -> evaluate(c, values))
                                .toList(),
                        values.get(polynomial.level() - 1));
    }
}
