package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The zeros of an integer polynomial by Aberth's simultaneous iteration (Math. Comp. 27, 1973). The zeros are doubles,
 * but the polynomial is evaluated in fixed point, so that the clusters that approximants make cost no accuracy.
 */
final class Aberth {
    private static final int BITS = 256;
    private static final int MAX_SWEEPS = 150;
    private static final double TOLERANCE = 4e-16;

    /** The polynomial is held in y = x / 2^scale, which brings its smallest zeros near 1. */
    private final int scale;

    private final int shift;
    private final BigInteger[] coefficients;

    /** Takes the coefficients from the constant one up; not all may be zero. */
    Aberth(List<BigInteger> polynomial) {
        int low = 0;
        int high = polynomial.size() - 1;
        while (polynomial.get(high).signum() == 0) {
            high--;
        }
        while (polynomial.get(low).signum() == 0) {
            low++;
        }
        int constantBits = polynomial.get(low).bitLength();
        double slope = -Double.MAX_VALUE;
        for (int j = low + 1; j <= high; j++) {
            if (polynomial.get(j).signum() != 0) {
                slope = Math.max(slope, (polynomial.get(j).bitLength() - constantBits) / (double) (j - low));
            }
        }
        scale = high == low ? 0 : 2 - (int) Math.round(slope);
        shift = BITS - constantBits - low * scale;
        BigInteger[] scaled = scaled(polynomial);
        while (scaled[high].bitLength() < BITS / 4) {
            high--;
        }
        coefficients = Arrays.copyOf(scaled, high + 1);
    }

    private BigInteger[] scaled(List<BigInteger> polynomial) {
        BigInteger[] scaled = new BigInteger[polynomial.size()];
        Arrays.setAll(scaled, j -> polynomial.get(j).shiftLeft(shift + j * scale));
        return scaled;
    }

    /** The zeros other than 0. Those so remote that the top coefficients are negligible are left out. */
    List<Complex> zeros() {
        int atOrigin = 0;
        while (coefficients[atOrigin].signum() == 0) {
            atOrigin++;
        }
        BigInteger[] p = Arrays.copyOfRange(coefficients, atOrigin, coefficients.length);
        BigInteger[] derivative = derivative(p);
        Complex[] z = new Complex[p.length - 1];
        boolean[] settled = new boolean[z.length];
        double radius = Math.exp((Numerics.log(p[0]) - Numerics.log(p[z.length])) / Math.max(1, z.length));
        for (int i = 0; i < z.length; i++) {
            double angle = 2 * Math.PI * i / z.length + 0.4;
            z[i] = new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
        }
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            for (int i = 0; i < z.length; i++) {
                if (!settled[i]) {
                    Complex step = step(z, i, quotient(p, derivative, z[i]));
                    settled[i] = !step.isFinite() || step.abs() <= TOLERANCE * z[i].abs();
                    z[i] = step.isFinite() ? z[i].minus(step) : z[i];
                }
            }
        }
        List<Complex> zeros = new ArrayList<>();
        for (Complex zero : z) {
            zeros.add(zero.scaled(scale));
        }
        return zeros;
    }

    /** other(x) / (x p'(x)), where p is this polynomial. */
    Complex residue(List<BigInteger> other, Complex x) {
        Complex y = x.scaled(-scale);
        return quotient(scaled(other), derivative(coefficients), y).over(y);
    }

    private static Complex step(Complex[] z, int i, Complex newton) {
        Complex repulsion = Complex.ZERO;
        for (int j = 0; j < z.length; j++) {
            repulsion = j == i ? repulsion : repulsion.plus(Complex.ONE.over(z[i].minus(z[j])));
        }
        return newton.over(Complex.ONE.minus(newton.times(repulsion)));
    }

    private static BigInteger[] derivative(BigInteger[] p) {
        BigInteger[] derivative = new BigInteger[p.length - 1];
        Arrays.setAll(derivative, j -> p[j + 1].multiply(BigInteger.valueOf(j + 1L)));
        return derivative;
    }

    private static Complex quotient(BigInteger[] p, BigInteger[] q, Complex z) {
        BigInteger re = fixedPoint(z.re());
        BigInteger im = fixedPoint(z.im());
        BigInteger[] u = horner(p, re, im);
        BigInteger[] v = horner(q, re, im);
        BigInteger norm = v[0].pow(2).add(v[1].pow(2));
        return new Complex(
                Numerics.divide(u[0].multiply(v[0]).add(u[1].multiply(v[1])), norm),
                Numerics.divide(u[1].multiply(v[0]).subtract(u[0].multiply(v[1])), norm));
    }

    /** The number times 2^64. */
    private static BigInteger fixedPoint(double x) {
        int exponent = Math.getExponent(x) - Long.SIZE + 2;
        return BigInteger.valueOf((long) Math.scalb(x, -exponent)).shiftLeft(exponent + Long.SIZE);
    }

    private static BigInteger[] horner(BigInteger[] p, BigInteger x, BigInteger y) {
        BigInteger re = BigInteger.ZERO;
        BigInteger im = BigInteger.ZERO;
        for (int j = p.length - 1; j >= 0; j--) {
            BigInteger next = re.multiply(x)
                    .subtract(im.multiply(y))
                    .shiftRight(Long.SIZE)
                    .add(p[j]);
            im = re.multiply(y).add(im.multiply(x)).shiftRight(Long.SIZE);
            re = next;
        }
        return new BigInteger[] {re, im};
    }
}
