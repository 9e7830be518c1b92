package org.involute.algebra.describe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.involute.algebra.Recurrence;
import org.involute.algebra.field.Algebraic;
import org.involute.algebra.field.AlgebraicSeries;
import org.involute.algebra.field.Dependence;
import org.involute.algebra.field.Tower;
import org.involute.algebra.poly.Factorization;
import org.involute.algebra.poly.Gcd;
import org.involute.algebra.poly.IntPolynomial;
import org.involute.algebra.poly.Rational;
import org.involute.run.Budget;

/** Derives recurrences from linear differential equations, exactly. */
public final class Recurrences {
    private Recurrences() {}

    /**
     * Comtet's algorithm. The derivatives of an algebraic series lie in its field, so with 1 they are soon linearly
     * dependent over Q(x). The differential equation has the least order; the recurrence need not.
     */
    static Recurrence of(AlgebraicSeries series, Budget budget) {
        Tower tower = series.field().tower();
        Dependence<Algebraic> dependence = new Dependence<>(tower);
        List<Algebraic> relation = dependence.add(List.of(Algebraic.ONE));
        Algebraic derivative = null;
        while (relation == null) {
            derivative = derivative == null
                    ? series.value()
                    : tower.multiply(Algebraic.of(IntPolynomial.X), tower.derivative(derivative));
            relation =
                    dependence.add(tower.coordinates(derivative, series.value().level()));
        }
        List<IntPolynomial> equation = Tower.Cleared.of(relation).numerators();
        return fromEquation(
                equation.subList(1, equation.size()), equation.get(0).degree() + 1, series::terms, budget);
    }

    /**
     * The recurrence for a series F such that the sum of p_i(x) (x d/dx)^i F has no power of x from {@code validFrom} on.
     *
     * @param terms gives so many first terms of F
     */
    public static Recurrence fromEquation(
            List<IntPolynomial> equation, int validFrom, IntFunction<List<Rational>> terms, Budget budget) {
        int lowest = equation.stream()
                .filter(p -> !p.isZero())
                .mapToInt(IntPolynomial::valuation)
                .min()
                .orElseThrow();
        int highest = equation.stream().mapToInt(IntPolynomial::degree).max().orElseThrow();
        List<IntPolynomial> raw = new ArrayList<>();
        IntPolynomial common = IntPolynomial.ZERO;
        for (int j = lowest; j <= highest; j++) {
            budget.check();
            int power = j;
            raw.add(IntPolynomial.of(equation.stream().map(p -> p.get(power)).toList())
                    .compose(IntPolynomial.of(lowest - j, 1)));
            common = Gcd.of(common, raw.get(j - lowest)).divisor();
        }
        IntPolynomial divisor =
                raw.get(0).leading().signum() == common.leading().signum() ? common : common.negate();
        List<IntPolynomial> coefficients =
                raw.stream().map(c -> c.divide(divisor)).toList();
        int order = highest - lowest;
        int from = Math.max(Math.max(order, validFrom - lowest), lastRoot(raw.get(0), budget) + 1);
        List<Rational> initial = terms.apply(from);
        Recurrence late = new Recurrence(coefficients, initial);
        while (from > order
                && coefficients.get(0).evaluate(from - 1).signum() != 0
                && late.next(initial, from - 1).equals(initial.get(from - 1))) {
            from--;
        }
        return new Recurrence(coefficients, initial.subList(0, from));
    }

    /** The largest integer root, or -1 if that is larger. */
    private static int lastRoot(IntPolynomial polynomial, Budget budget) {
        BigInteger last = BigInteger.ONE.negate();
        for (Factorization.Factor factor : Factorization.of(polynomial, budget).factors()) {
            IntPolynomial base = factor.base();
            if (base.degree() == 1 && base.leading().abs().equals(BigInteger.ONE)) {
                last = last.max(base.get(0).negate().multiply(base.leading()));
            }
        }
        return last.intValueExact();
    }
}
