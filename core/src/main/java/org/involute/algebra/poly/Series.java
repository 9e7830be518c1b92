package org.involute.algebra.poly;

import java.math.BigInteger;
import java.util.Arrays;
import org.involute.run.Budget;

/** Exact arithmetic on power series over Q, each an array of its first coefficients. Results keep the first's length. */
public final class Series {
    private Series() {}

    public static Rational[] of(IntPolynomial polynomial, int length) {
        Rational[] series = new Rational[length];
        for (int i = 0; i < length; i++) {
            series[i] = Rational.of(polynomial.get(i));
        }
        return series;
    }

    /** The coefficients in [from, from + length), with zeros where there are none. */
    public static Rational[] window(Rational[] series, int from, int length) {
        Rational[] window = new Rational[length];
        for (int i = 0; i < length; i++) {
            window[i] = from + i >= 0 && from + i < series.length ? series[from + i] : Rational.ZERO;
        }
        return window;
    }

    /** The number of leading zeros. */
    public static int valuation(Rational[] series) {
        int power = 0;
        while (power < series.length && series[power].isZero()) {
            power++;
        }
        return power;
    }

    public static Rational[] add(Rational[] a, Rational[] b) {
        Rational[] sum = new Rational[a.length];
        Arrays.setAll(sum, i -> a[i].add(b[i]));
        return sum;
    }

    public static Rational[] scale(Rational[] a, Rational factor) {
        Rational[] scaled = new Rational[a.length];
        Arrays.setAll(scaled, i -> a[i].multiply(factor));
        return scaled;
    }

    public static Rational[] multiply(Rational[] a, Rational[] b, Budget budget) {
        BigInteger aScale = commonDenominator(a);
        BigInteger bScale = commonDenominator(b);
        BigInteger[] left = numerators(a, aScale);
        IntPolynomial right = new IntPolynomial(numerators(b, bScale));
        BigInteger scale = aScale.multiply(bScale);
        Rational[] product = new Rational[a.length];
        for (int n = 0; n < product.length; n++) {
            budget.check();
            BigInteger sum = BigInteger.ZERO;
            for (int j = Math.min(n, right.degree()); j >= 0; j--) {
                sum = sum.add(left[n - j].multiply(right.get(j)));
            }
            product[n] = new Rational(sum, scale);
        }
        return product;
    }

    /** The quotient by a series with a constant term; terms that the divisor lacks are zero. */
    public static Rational[] divide(Rational[] a, Rational[] b, Budget budget) {
        Rational[] quotient = new Rational[a.length];
        for (int n = 0; n < a.length; n++) {
            budget.check();
            Rational sum = Rational.ZERO;
            for (int j = Math.min(n, b.length - 1); j > 0; j--) {
                if (!b[j].isZero()) {
                    sum = sum.add(b[j].multiply(quotient[n - j]));
                }
            }
            quotient[n] = a[n].subtract(sum).divide(b[0]);
        }
        return quotient;
    }

    /** The square root with a positive constant term. Throws {@link ArithmeticException} if that is not rational. */
    public static Rational[] sqrt(Rational[] a, Budget budget) {
        Rational[] root = new Rational[a.length];
        root[0] = new Rational(a[0].numerator().sqrt(), a[0].denominator().sqrt());
        if (!root[0].multiply(root[0]).equals(a[0])) {
            throw new ArithmeticException(a[0] + " is not a square");
        }
        for (int n = 1; n < a.length; n++) {
            budget.check();
            Rational half = Rational.ZERO;
            for (int j = 1; 2 * j < n; j++) {
                if (!root[j].isZero()) {
                    half = half.add(root[j].multiply(root[n - j]));
                }
            }
            Rational known = n % 2 == 0 ? half.add(half).add(root[n / 2].multiply(root[n / 2])) : half.add(half);
            root[n] = a[n].subtract(known).divide(root[0].add(root[0]));
        }
        return root;
    }

    private static BigInteger commonDenominator(Rational[] series) {
        BigInteger common = BigInteger.ONE;
        for (Rational coefficient : series) {
            common = Rational.lcm(common, coefficient.denominator());
        }
        return common;
    }

    private static BigInteger[] numerators(Rational[] series, BigInteger scale) {
        BigInteger[] numerators = new BigInteger[series.length];
        Arrays.setAll(numerators, i -> series[i].numerator().multiply(scale.divide(series[i].denominator())));
        return numerators;
    }
}
