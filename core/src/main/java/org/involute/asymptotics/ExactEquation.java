package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.involute.asymptotics.PivotPlan.Dependence;
import org.involute.run.Budget;

/**
 * A differential equation that the terms satisfy exactly, with terms to spare: the case in which the approximants'
 * systems are singular. It is found modulo a prime, solved in high precision, turned into integers by continued
 * fractions and checked on the terms in exact arithmetic. It remains a guess.
 *
 * @param spareTerms how many more terms satisfy it than were needed to fit it
 */
record ExactEquation(DifferentialEquation equation, int spareTerms) {
    private static final int MAX_ORDER = 7;
    private static final int MAX_UNKNOWNS = 120;
    private static final int MIN_SPARE = 5;
    private static final int AMPLE_SPARE = 10;

    /** A false equation soon gives a term that is no integer. */
    private static final int TRIAL_TERMS = 20;

    private static final List<Integer> EXTRA_BITS = List.of(256, 2048);

    private record Candidate(PivotPlan plan, Dependence dependence) {}

    /** The equation with the fewest unknowns, if there is one. */
    static Optional<ExactEquation> find(List<BigInteger> a, Budget budget) {
        List<Candidate> candidates = new ArrayList<>();
        int height = Math.min(a.size(), MAX_UNKNOWNS * 3 / 2);
        for (int order = 0; order <= MAX_ORDER; order++) {
            budget.check();
            PivotPlan plan = new PivotPlan(a, Approximants.monomials(order, false, MAX_UNKNOWNS), height);
            plan.dependences().stream()
                    .filter(d -> d.rows() - d.pivots() >= spareNeeded(d) && 2 * d.rows() >= height)
                    .findFirst()
                    .ifPresent(d -> candidates.add(new Candidate(plan, d)));
        }
        candidates.sort(Comparator.comparingInt(c -> c.dependence().pivots()));
        for (Candidate candidate : candidates) {
            for (int extraBits : EXTRA_BITS) {
                Optional<ExactEquation> found = solve(a, candidate, extraBits, budget);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Constant coefficients need more: a sparse denominator, such as Euler's for partitions, seems to end at each gap. */
    private static int spareNeeded(Dependence d) {
        boolean constantCoefficients = d.pivots() <= d.monomial().degree();
        int half = d.pivots() / 2;
        return Math.max(MIN_SPARE, constantCoefficients ? half : Math.min(AMPLE_SPARE, half));
    }

    private static Optional<ExactEquation> solve(List<BigInteger> a, Candidate c, int extraBits, Budget budget) {
        int size = c.dependence().pivots();
        return NestedSystems.of(a, c.plan(), size, c.dependence().monomial(), extraBits, budget)
                .map(s -> new DifferentialEquation(s.monomials(size), integers(s.solve(size), s.goodBits())))
                .flatMap(equation -> {
                    int rows = 0;
                    while (rows < a.size() && equation.holdsAt(a, a.size() - 1 - rows)) {
                        rows++;
                    }
                    boolean holds = rows >= c.dependence().rows()
                            && equation.continueExactly(a, TRIAL_TERMS, budget).size() == a.size() + TRIAL_TERMS;
                    return holds ? Optional.of(new ExactEquation(equation, rows - size)) : Optional.empty();
                });
    }

    /** Small integers in the same proportion as fixed-point numbers, the last of which stands for 1. */
    private static List<BigInteger> integers(List<BigInteger> fixedPoint, int goodBits) {
        BigInteger one = fixedPoint.get(fixedPoint.size() - 1);
        BigInteger common = BigInteger.ONE;
        for (BigInteger x : fixedPoint) {
            common = common.multiply(denominator(x.multiply(common).abs(), one, goodBits / 3 - common.bitLength()));
        }
        List<BigInteger> integers = new ArrayList<>();
        for (BigInteger x : fixedPoint) {
            integers.add(x.multiply(common).add(one.shiftRight(1)).shiftRight(one.bitLength() - 1));
        }
        return integers;
    }

    /** The denominator of the last convergent to x/y that has at most so many bits. */
    private static BigInteger denominator(BigInteger x, BigInteger y, int bits) {
        BigInteger before = BigInteger.ZERO;
        BigInteger current = BigInteger.ONE;
        BigInteger dividend = y;
        BigInteger divisor = x.mod(y);
        while (divisor.signum() != 0) {
            BigInteger[] step = dividend.divideAndRemainder(divisor);
            BigInteger next = step[0].multiply(current).add(before);
            if (next.bitLength() > bits) {
                break;
            }
            before = current;
            current = next;
            dividend = divisor;
            divisor = step[1];
        }
        return current;
    }
}
