package org.involute.algebra.describe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.involute.algebra.AsymptoticForm;
import org.involute.algebra.GrowthRate;
import org.involute.algebra.field.Algebraic;
import org.involute.algebra.field.AlgebraicSeries;
import org.involute.algebra.field.Tower;
import org.involute.algebra.poly.Factorization;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.algebra.poly.Rational;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Singularity analysis (Flajolet and Sedgewick, Analytic Combinatorics, chapters VI and VII). The candidates are exact:
 * the roots of denominators and discriminants. They are examined by rising modulus, so poles that cancel and
 * singularities of other branches drop out, and all those on the first circle that has any are dominant.
 */
public record Growth(GrowthRate rate, @Nullable AsymptoticForm form) {
    /** Approximate moduli this close are compared again in full precision. */
    private static final double NEARLY = 1 + 1e-8;

    private static final int TIE_BITS = 180;
    private static final int LONGEST_PERIOD = 120;

    /** An amplitude is zero if it is 2^this times smaller than the contributions that cancel in it. */
    private static final int CANCELLED_BITS = 44;

    static Growth of(AlgebraicSeries series, Budget budget) {
        Map<IntPolynomial, Integer> multiplicities = candidates(series, budget);
        List<Root> candidates = new ArrayList<>();
        multiplicities.keySet().forEach(factor -> candidates.addAll(Root.all(factor, budget)));
        candidates.sort(Comparator.comparingDouble(root -> root.near().abs()));
        List<Singularity> found = new ArrayList<>();
        for (Root root : candidates) {
            if (!found.isEmpty()
                    && root.near().abs() > NEARLY * found.get(0).point().abs()) {
                break;
            }
            int multiplicity = multiplicities.getOrDefault(root.polynomial(), 0);
            Singularity singularity = series.value().level() == 0
                    ? Singularity.pole(series.value().rational(), root, multiplicity, budget)
                    : Singularity.at(series, root, candidates, multiplicity + 2, budget);
            if (singularity != null) {
                found.add(singularity);
            }
        }
        if (found.isEmpty()) {
            if (series.value().level() > 0) {
                throw new ArithmeticException("no singularity was found");
            }
            return new Growth(GrowthRate.ZERO, null);
        }
        Complex radius = found.stream()
                .map(singularity -> singularity.point().modulus())
                .reduce((a, b) -> a.subtract(b).re().signum() <= 0 ? a : b)
                .orElseThrow();
        found.removeIf(singularity -> !singularity.point().modulus().isClose(radius, TIE_BITS));
        IntPolynomial minimal = null;
        for (Singularity singularity : found) {
            minimal = minimal != null ? minimal : reciprocalPolynomial(singularity.polynomial(), singularity.point());
        }
        return new Growth(rate(minimal, radius), form(found, radius));
    }

    static GrowthRate rate(@Nullable IntPolynomial minimal, Complex radius) {
        return new GrowthRate(minimal, Complex.ONE.divide(radius).toDecimal(new MathContext(GrowthRate.DIGITS)));
    }

    /** The minimal polynomial of 1/|rho| for a real root rho, and null for any other. */
    static @Nullable IntPolynomial reciprocalPolynomial(IntPolynomial polynomial, Complex rho) {
        if (!rho.isClose(rho.conjugate(), TIE_BITS)) {
            return null;
        }
        IntPolynomial minimal =
                polynomial.reverse().compose(IntPolynomial.of(0, rho.re().signum()));
        return minimal.leading().signum() < 0 ? minimal.negate() : minimal;
    }

    /** The irreducible polynomials outside whose roots the series is analytic, each with a bound on its poles' order. */
    private static Map<IntPolynomial, Integer> candidates(AlgebraicSeries series, Budget budget) {
        Tower tower = series.field().tower();
        List<IntPolynomial> sources =
                new ArrayList<>(List.of(tower.cleared(series.value()).denominator()));
        boolean[] used = tower.generatorsOf(series.value());
        for (int level = 1; level < used.length; level++) {
            if (used[level]) {
                List<Algebraic> modulus = tower.modulus(level);
                modulus.forEach(coefficient ->
                        sources.add(tower.cleared(coefficient).denominator().pow(modulus.size() - 2)));
                Algebraic different = tower.isSquareRoot(level)
                        ? modulus.get(0)
                        : tower.ring().evaluate(tower.ring().derivative(modulus), tower.generator(level));
                sources.add(tower.minimalPolynomial(different).get(0));
            }
        }
        Map<IntPolynomial, Integer> multiplicities = new LinkedHashMap<>();
        for (IntPolynomial source : sources) {
            Factorization.of(source, budget)
                    .factors()
                    .forEach(factor -> multiplicities.merge(factor.base(), factor.exponent(), Integer::sum));
        }
        multiplicities.remove(IntPolynomial.X);
        return multiplicities;
    }

    /** The transfer theorem: c (1 - x/rho)^e contributes c rho^-n n^(-e-1) / Gamma(-e). */
    private static AsymptoticForm form(List<Singularity> dominant, Complex radius) {
        Rational exponent = dominant.stream()
                .map(Singularity::exponent)
                .min(Comparator.comparingDouble(Rational::doubleValue))
                .orElseThrow();
        List<Singularity> leading =
                dominant.stream().filter(s -> s.exponent().equals(exponent)).toList();
        List<Complex> turns =
                leading.stream().map(s -> radius.divide(s.point())).toList();
        int period = period(turns);
        Complex gamma = gamma(-exponent.doubleValue());
        List<BigDecimal> amplitudes = new ArrayList<>();
        for (int residue = 0; residue < period; residue++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < leading.size(); j++) {
                sum = sum.add(leading.get(j).coefficient().multiply(turns.get(j).pow(residue)));
            }
            boolean cancels = sum.magnitude() < leading.get(0).coefficient().magnitude() - CANCELLED_BITS;
            amplitudes.add(cancels ? BigDecimal.ZERO : sum.divide(gamma).toDecimal(AsymptoticForm.DIGITS));
        }
        return new AsymptoticForm(exponent.negate().subtract(Rational.ONE), amplitudes);
    }

    /** The least common order of roots of unity; 0 if there is none up to the limit. */
    private static int period(List<Complex> turns) {
        for (int period = 1; period <= LONGEST_PERIOD; period++) {
            int order = period;
            if (turns.stream().allMatch(turn -> turn.pow(order).isClose(Complex.ONE, TIE_BITS / 2))) {
                return period;
            }
        }
        return 0;
    }

    /** The gamma function to about 13 digits: Stirling's series at an argument in [20, 21), and the functional equation. */
    private static Complex gamma(double argument) {
        Complex factor = Complex.ONE;
        double z = argument;
        for (; z < 20; z++) {
            factor = factor.divide(Complex.of(z, 0));
        }
        for (; z >= 21; z--) {
            factor = factor.multiply(Complex.of(z - 1, 0));
        }
        double w = 1 / (z * z);
        double tail = (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w / 1680))) / z;
        return factor.multiply(
                Complex.of(Math.sqrt(2 * Math.PI / z) * StrictMath.pow(z / Math.E, z) * StrictMath.exp(tail), 0));
    }
}
