package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.involute.asymptotics.DifferentialEquation.Monomial;
import org.involute.run.Budget;
import org.involute.run.Parallel;

/**
 * The family of differential approximants of a series (Guttmann, <i>Series extension</i>, arXiv:1604.08254): equations
 * sum_k Q_k(x) (x d/dx)^k F = P(x), with Q_K(0) = 1, that the given terms satisfy.
 *
 * <p>Each coefficient added to the Q_k lets P have one fewer. So with the equations ordered from the last term back,
 * the approximants of one order are the leading blocks of one matrix, and {@link NestedSystems} solves them together.
 * The degrees of the Q_k stay within 1 of each other, with either the low or the high orders ahead.
 */
final class Approximants {
    /** The most unknowns in the Q_k. In a longer series P takes up the early terms. */
    static final int MAX_UNKNOWNS = 64;

    /** How many degrees of P are tried, from the homogeneous equation up. */
    private static final int INHOMOGENEOUS_DEGREES = 10;

    /** With fewer terms than this, orders 1 to 3 are used in place of 2 to 4. */
    private static final int TERMS_FOR_ORDER_FOUR = 24;

    private static final int ORDERS = 3;

    private Approximants() {}

    /** Every approximant whose system is not singular, in an order that does not depend on the threads. */
    static List<DifferentialEquation> fit(List<BigInteger> a, int threads, Budget budget) {
        int lowest = a.size() < TERMS_FOR_ORDER_FOUR ? 1 : 2;
        AtomicReferenceArray<List<Fitted>> ladders = new AtomicReferenceArray<>(2 * ORDERS);
        Parallel.run(
                threads,
                ladders.length(),
                (worker, i) -> ladders.set(i, ladder(a, lowest + i / 2, i % 2 == 0, budget)));
        List<DifferentialEquation> family = new ArrayList<>();
        Set<Set<Monomial>> seen = new HashSet<>();
        for (int i = 0; i < ladders.length(); i++) {
            ladders.get(i).stream().filter(f -> seen.add(f.shape())).forEach(f -> family.add(f.equation()));
        }
        return family;
    }

    private record Fitted(Set<Monomial> shape, DifferentialEquation equation) {}

    private static List<Fitted> ladder(List<BigInteger> a, int order, boolean highFirst, Budget budget) {
        int height = Math.min(a.size(), MAX_UNKNOWNS);
        Monomial fixed = new Monomial(order, 0);
        List<Monomial> monomials = monomials(order, highFirst, height + order + 2);
        monomials.remove(fixed);
        PivotPlan plan = new PivotPlan(a, monomials, height);
        int smallest = Math.max(2 * order + 1, Math.max(height / 2, plan.size() - INHOMOGENEOUS_DEGREES + 1));
        List<Fitted> fitted = new ArrayList<>();
        NestedSystems.of(a, plan, plan.size(), fixed, 0, budget).ifPresent(systems -> {
            for (int size = smallest; size <= plan.size(); size++) {
                if (plan.isSquare(size)) {
                    List<Monomial> shape = systems.monomials(size);
                    fitted.add(new Fitted(Set.copyOf(shape), new DifferentialEquation(shape, systems.solve(size))));
                }
            }
        });
        return fitted;
    }

    /** The first monomials of an equation of this order, by degree. */
    static List<Monomial> monomials(int order, boolean highFirst, int count) {
        List<Monomial> monomials = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int k = i % (order + 1);
            monomials.add(new Monomial(highFirst ? order - k : k, i / (order + 1)));
        }
        return monomials;
    }
}
