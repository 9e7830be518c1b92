package org.involute.algebra.poly;

import java.math.BigInteger;

/**
 * The greatest common divisor of two integer polynomials, with its lowest term positive, and their quotients by it.
 * Brown's modular algorithm: one prime shows that most pairs are coprime, and trial division proves any other answer.
 */
public record Gcd(IntPolynomial divisor, IntPolynomial first, IntPolynomial second) {
    public static Gcd of(IntPolynomial a, IntPolynomial b) {
        if (a.isOne() || b.isOne()) {
            return new Gcd(IntPolynomial.ONE, a, b);
        }
        if (a.isZero() || b.isZero() || a.equals(b)) {
            IntPolynomial other = a.isZero() ? b : a;
            IntPolynomial sign = IntPolynomial.of(other.trailing().signum() < 0 ? -1 : 1);
            return new Gcd(other.multiply(sign), a.isZero() ? a : sign, b.isZero() ? b : sign);
        }
        int aLow = a.valuation();
        int bLow = b.valuation();
        int low = Math.min(aLow, bLow);
        BigInteger content = b.content();
        content = content.equals(BigInteger.ONE) ? content : content.gcd(a.content());
        Gcd rest = primitive(a.shift(-aLow).divide(content), b.shift(-bLow).divide(content));
        return new Gcd(
                rest.divisor.multiply(content).shift(low), rest.first.shift(aLow - low), rest.second.shift(bLow - low));
    }

    public static IntPolynomial lcm(IntPolynomial a, IntPolynomial b) {
        return a.multiply(of(a, b).second);
    }

    /** For polynomials with constant terms and coprime contents. */
    private static Gcd primitive(IntPolynomial a, IntPolynomial b) {
        if (a.degree() == 0 || b.degree() == 0) {
            return new Gcd(IntPolynomial.ONE, a, b);
        }
        BigInteger constant = a.get(0).gcd(b.get(0));
        ChineseRemainder lift = null;
        for (PrimeField field = PrimeField.FIRST; ; field = field.next()) {
            if (field.reduce(a.leading()) == 0 || field.reduce(constant) == 0) {
                continue;
            }
            long[] image = field.gcd(field.reduce(a), field.reduce(b));
            if (image.length == 1) {
                return new Gcd(IntPolynomial.ONE, a, b);
            }
            if (lift == null || image.length < lift.length()) {
                lift = new ChineseRemainder(image.length);
            }
            if (image.length == lift.length()) {
                lift.include(
                        field, field.scale(image, field.multiply(field.reduce(constant), field.inverse(image[0]))));
                IntPolynomial multiple = lift.integers();
                if (multiple != null) {
                    IntPolynomial divisor = multiple.primitive();
                    IntPolynomial first = a.tryDivide(divisor);
                    IntPolynomial second = first == null ? null : b.tryDivide(divisor);
                    if (first != null && second != null) {
                        return new Gcd(divisor, first, second);
                    }
                }
            }
        }
    }
}
