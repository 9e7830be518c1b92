package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.involute.run.Budget;

/**
 * An equation sum_k Q_k(x) (x d/dx)^k F = P(x), held as integer coefficients of the Q_k. A common factor changes nothing,
 * so they may be exact or fixed-point. Past the degree of P it is the recurrence sum_j c_j(n) a(n-j) = 0, where
 * c_j(n) = sum_k [x^j]Q_k (n-j)^k.
 */
final class DifferentialEquation {
    /** The unknown [x^degree] Q_order. */
    record Monomial(int order, int degree) {
        /** What it contributes to the coefficient of x^n. */
        BigInteger at(List<BigInteger> a, int n) {
            return n < degree
                    ? BigInteger.ZERO
                    : BigInteger.valueOf(n - degree).pow(order).multiply(a.get(n - degree));
        }
    }

    /** Bits kept after the point in an approximate prediction. */
    static final int FRACTION_BITS = 192;

    private final BigInteger[][] q;

    DifferentialEquation(List<Monomial> monomials, List<BigInteger> coefficients) {
        int order = 0;
        int degree = 0;
        for (int i = 0; i < monomials.size(); i++) {
            if (coefficients.get(i).signum() != 0) {
                order = Math.max(order, monomials.get(i).order());
                degree = Math.max(degree, monomials.get(i).degree());
            }
        }
        q = new BigInteger[order + 1][degree + 1];
        for (BigInteger[] row : q) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        for (int i = 0; i < monomials.size(); i++) {
            if (coefficients.get(i).signum() != 0) {
                q[monomials.get(i).order()][monomials.get(i).degree()] = coefficients.get(i);
            }
        }
    }

    int order() {
        return q.length - 1;
    }

    int degree() {
        return q[0].length - 1;
    }

    /** The coefficients of Q_k, from the constant one up. */
    List<BigInteger> polynomial(int k) {
        return List.of(q[k]);
    }

    /** Whether the recurrence holds exactly at n. */
    boolean holdsAt(List<BigInteger> a, int n) {
        return multiplier(0, n).multiply(a.get(n)).add(tail(a, n)).signum() == 0;
    }

    /** The terms followed by up to {@code count} more; it stops short at one that is undetermined or no integer. */
    List<BigInteger> continueExactly(List<BigInteger> terms, int count, Budget budget) {
        List<BigInteger> a = new ArrayList<>(terms);
        for (int n = terms.size(); n < terms.size() + count && multiplier(0, n).signum() != 0; n++) {
            budget.check();
            BigInteger[] quotient = tail(a, n).negate().divideAndRemainder(multiplier(0, n));
            if (quotient[1].signum() != 0) {
                break;
            }
            a.add(quotient[0]);
        }
        return a;
    }

    /** Up to {@code count} further terms, each times 2^{@link #FRACTION_BITS}. */
    List<BigInteger> predict(List<BigInteger> terms, int count) {
        List<BigInteger> a = new ArrayList<>(terms.size() + count);
        terms.forEach(term -> a.add(term.shiftLeft(FRACTION_BITS)));
        for (int n = terms.size(); n < terms.size() + count && multiplier(0, n).signum() != 0; n++) {
            a.add(tail(a, n).negate().divide(multiplier(0, n)));
        }
        return a.subList(terms.size(), a.size());
    }

    private BigInteger tail(List<BigInteger> a, int n) {
        BigInteger sum = BigInteger.ZERO;
        for (int j = 1; j <= Math.min(n, degree()); j++) {
            sum = sum.add(multiplier(j, n).multiply(a.get(n - j)));
        }
        return sum;
    }

    /** c_j(n). */
    BigInteger multiplier(int j, int n) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = order(); k >= 0; k--) {
            sum = sum.multiply(BigInteger.valueOf(n - j)).add(q[k][j]);
        }
        return sum;
    }
}
