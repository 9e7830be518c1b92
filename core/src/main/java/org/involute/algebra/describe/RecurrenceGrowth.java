package org.involute.algebra.describe;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.involute.algebra.AsymptoticForm;
import org.involute.algebra.Recurrence;
import org.involute.algebra.poly.Factorization;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.algebra.poly.Rational;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The growth of a sequence that is given by a recurrence alone. Its growth rate is the modulus of a root of the
 * characteristic polynomial. Which root, the exponent and the amplitudes are read off some thousand terms by polynomial
 * extrapolation in 1/sqrt(n), and each is reported only if extrapolations of two orders agree.
 */
final class RecurrenceGrowth {
    /** Each residue class modulo this is followed by itself. */
    private static final int PERIOD = 12;

    private static final int NODES = 18;
    private static final int SPACING = 4 * PERIOD;
    private static final int FIRST_NODE = 80 * PERIOD;
    private static final int BITS = 384;
    private static final int RATE_BITS = 20;
    private static final int AMPLITUDE_BITS = 37;
    private static final double TOLERANCE = 1e-6;

    private final List<Rational> terms;
    private final int first;
    private final Budget budget;

    private RecurrenceGrowth(Recurrence recurrence, Budget budget) {
        this.budget = budget;
        first = FIRST_NODE + recurrence.from() * PERIOD;
        terms = recurrence.terms(first + NODES * SPACING + 2 * PERIOD, budget);
    }

    /** Null if the growth is not exponential or the terms do not settle. */
    static @Nullable Growth of(Recurrence recurrence, Budget budget) {
        IntPolynomial leading = IntPolynomial.of(recurrence.coefficients().stream()
                .map(c -> c.get(recurrence.degree()))
                .toList());
        List<Root> roots = new ArrayList<>();
        for (Factorization.Factor factor :
                Factorization.of(leading.shift(-leading.valuation()), budget).factors()) {
            roots.addAll(Root.all(factor.base(), budget));
        }
        return roots.isEmpty() ? null : new RecurrenceGrowth(recurrence, budget).growth(roots);
    }

    private @Nullable Growth growth(List<Root> roots) {
        Complex[] ratios = new Complex[PERIOD];
        double largest = 0;
        for (int residue = 0; residue < PERIOD; residue++) {
            List<Complex> samples = ratios(residue);
            Complex ratio = samples.isEmpty() ? Complex.ZERO : limit(samples, residue, RATE_BITS);
            if (ratio == null) {
                return null;
            }
            ratios[residue] = ratio;
            largest = Math.max(largest, ratio.abs());
        }
        Complex radius = null;
        IntPolynomial minimal = null;
        for (Root root : roots) {
            if (minimal == null && Math.abs(largest * StrictMath.pow(root.near().abs(), PERIOD) - 1) < TOLERANCE) {
                Complex rho = root.refined(BITS, budget);
                radius = rho.modulus();
                minimal = Growth.reciprocalPolynomial(root.polynomial(), rho);
            }
        }
        return radius == null ? null : new Growth(Growth.rate(minimal, radius), form(ratios, radius));
    }

    private @Nullable AsymptoticForm form(Complex[] ratios, Complex radius) {
        Complex scale = radius.pow(PERIOD);
        double[] exponents = new double[PERIOD];
        double largest = Double.NEGATIVE_INFINITY;
        for (int residue = 0; residue < PERIOD; residue++) {
            exponents[residue] = Double.NEGATIVE_INFINITY;
            if (Math.abs(ratios[residue].multiply(scale).abs() - 1) < TOLERANCE) {
                List<Complex> samples = ratios(residue);
                for (int i = 0; i < NODES; i++) {
                    Complex slope = samples.get(i)
                            .multiply(scale)
                            .subtract(Complex.ONE)
                            .multiply(Complex.of(Rational.of(node(i, residue), PERIOD), BITS));
                    samples.set(i, slope.add(Complex.of(FIRST_NODE)));
                }
                // The added constant makes agreement to so many bits mean something when the exponent is 0.
                Complex shifted = limit(samples, residue, AMPLITUDE_BITS);
                if (shifted == null) {
                    return null;
                }
                exponents[residue] = shifted.real() - FIRST_NODE;
            }
            largest = Math.max(largest, exponents[residue]);
        }
        long halves = Math.round(2 * largest);
        if (!(Math.abs(2 * largest - halves) < TOLERANCE)) {
            return null;
        }
        List<BigDecimal> amplitudes = new ArrayList<>();
        for (int residue = 0; residue < PERIOD; residue++) {
            Complex amplitude =
                    exponents[residue] < largest - TOLERANCE ? Complex.ZERO : amplitude(residue, radius, (int) halves);
            if (amplitude == null) {
                return null;
            }
            amplitudes.add(amplitude.isZero() ? BigDecimal.ZERO : amplitude.toDecimal(AsymptoticForm.DIGITS));
        }
        int period = 1;
        while (PERIOD % period != 0
                || !amplitudes.subList(period, PERIOD).equals(amplitudes.subList(0, PERIOD - period))) {
            period++;
        }
        return new AsymptoticForm(Rational.of(halves, 2), amplitudes.subList(0, period));
    }

    private @Nullable Complex amplitude(int residue, Complex radius, int halves) {
        List<Complex> samples = new ArrayList<>();
        for (int i = 0; i < NODES; i++) {
            int n = node(i, residue);
            samples.add(Complex.of(terms.get(n), BITS)
                    .multiply(radius.pow(n))
                    .multiply(inverseRoot(n).pow(halves)));
        }
        return limit(samples, residue, AMPLITUDE_BITS);
    }

    private int node(int i, int residue) {
        return first + i * SPACING + residue;
    }

    /** a(n + period) / a(n) at the nodes; none if a term is zero. */
    private List<Complex> ratios(int residue) {
        List<Complex> ratios = new ArrayList<>();
        for (int i = 0; i < NODES; i++) {
            int n = node(i, residue);
            if (terms.get(n).isZero()) {
                return new ArrayList<>();
            }
            ratios.add(Complex.of(terms.get(n + PERIOD), BITS).divide(Complex.of(terms.get(n), BITS)));
        }
        return ratios;
    }

    private static Complex inverseRoot(int n) {
        return Complex.ONE.divide(
                Complex.of(BigInteger.valueOf(n).shiftLeft(2 * BITS).sqrt(), BITS)
                        .shift(-BITS));
    }

    /** Neville's extrapolation to n = infinity; null unless its last two orders agree to so many bits. */
    private @Nullable Complex limit(List<Complex> samples, int residue, int agreed) {
        Complex[] table = samples.toArray(new Complex[0]);
        Complex[] nodes = new Complex[NODES];
        Arrays.setAll(nodes, i -> inverseRoot(node(i, residue)));
        Complex previous = table[0];
        for (int order = 1; order < NODES; order++) {
            budget.check();
            previous = table[0];
            for (int i = 0; i + order < NODES; i++) {
                table[i] = table[i + 1]
                        .multiply(nodes[i])
                        .subtract(table[i].multiply(nodes[i + order]))
                        .divide(nodes[i].subtract(nodes[i + order]));
            }
        }
        return table[0].isClose(previous, agreed) ? table[0] : null;
    }
}
