package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.involute.run.Budget;

/**
 * The exact Hankel determinants det a(i+j) of sizes 1, 2, and so on.
 *
 * <p>While none is zero they come from a fraction-free form of Chebyshev's algorithm for orthogonal polynomials, in
 * O(size^2) operations. Past a zero each is found by Bareiss elimination.
 *
 * @param determinants up to the first that is negative, or as far as the terms and the limits allow
 * @param flat whether the first zero comes from a recurrence that all the terms satisfy, so that all later ones are zero
 */
record Hankel(List<BigInteger> determinants, boolean flat) {
    /** How many sizes past a zero are tried for a negative determinant. */
    private static final int PAST_ZERO = 4;

    private static final int MAX_BAREISS_SIZE = 30;

    static Hankel of(List<BigInteger> a, Budget budget) {
        List<BigInteger> determinants = new ArrayList<>();
        // row[l] is the determinant of size k+1 whose last row starts at a(l); before[l] is that of size k.
        BigInteger[] row = a.toArray(BigInteger[]::new);
        BigInteger[] before = new BigInteger[a.size()];
        Arrays.fill(before, BigInteger.ZERO);
        BigInteger smaller = BigInteger.ONE;
        for (int k = 0; 2 * k < a.size(); k++) {
            BigInteger current = row[k];
            determinants.add(current);
            if (current.signum() <= 0) {
                boolean flat = Arrays.stream(row, k, a.size() - k).allMatch(v -> v.signum() == 0);
                return new Hankel(flat ? determinants : pastZero(a, determinants, budget), flat);
            }
            BigInteger[] next = new BigInteger[a.size()];
            if (2 * k + 2 < a.size()) {
                BigInteger upper = current.multiply(smaller);
                BigInteger middle = row[k + 1].multiply(smaller).subtract(before[k].multiply(current));
                BigInteger lower = current.pow(2);
                BigInteger divisor = smaller.pow(2);
                for (int l = k + 1; l < a.size() - k - 1; l++) {
                    budget.check();
                    next[l] = upper.multiply(row[l + 1])
                            .subtract(middle.multiply(row[l]))
                            .subtract(lower.multiply(before[l]))
                            .divide(divisor);
                }
            }
            before = row;
            row = next;
            smaller = current;
        }
        return new Hankel(determinants, false);
    }

    private static List<BigInteger> pastZero(List<BigInteger> a, List<BigInteger> determinants, Budget budget) {
        int limit = Math.min(Math.min(determinants.size() + PAST_ZERO, MAX_BAREISS_SIZE), (a.size() + 1) / 2);
        while (determinants.size() < limit
                && determinants.get(determinants.size() - 1).signum() >= 0) {
            budget.check();
            determinants.add(bareiss(a, determinants.size() + 1));
        }
        return determinants;
    }

    static BigInteger bareiss(List<BigInteger> a, int size) {
        BigInteger[][] m = new BigInteger[size][];
        Arrays.setAll(m, i -> a.subList(i, i + size).toArray(BigInteger[]::new));
        BigInteger previous = BigInteger.ONE;
        boolean negate = false;
        for (int k = 0; k < size; k++) {
            int pivot = k;
            while (pivot < size && m[pivot][k].signum() == 0) {
                pivot++;
            }
            if (pivot == size) {
                return BigInteger.ZERO;
            }
            negate ^= pivot != k;
            Collections.swap(Arrays.asList(m), k, pivot);
            for (int i = k + 1; i < size; i++) {
                for (int j = k + 1; j < size; j++) {
                    m[i][j] = m[i][j].multiply(m[k][k])
                            .subtract(m[i][k].multiply(m[k][j]))
                            .divide(previous);
                }
            }
            previous = m[k][k];
        }
        return negate ? previous.negate() : previous;
    }

    /** The size of the first negative determinant, or 0. */
    int firstNegative() {
        return determinants.isEmpty()
                        || determinants.get(determinants.size() - 1).signum() >= 0
                ? 0
                : determinants.size();
    }

    /** The number of determinants before the first that is not positive. */
    int positive() {
        return (int) determinants.stream().takeWhile(d -> d.signum() > 0).count();
    }

    /** Whether a measure could have these moments: no determinant is negative, and a zero one is flat. */
    boolean passes() {
        return flat || positive() == determinants.size();
    }

    /** The determinant of a size, which is 1 for size 0. */
    BigInteger get(int size) {
        return size == 0 ? BigInteger.ONE : determinants.get(size - 1);
    }
}
