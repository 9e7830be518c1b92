package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.involute.asymptotics.DifferentialEquation.Monomial;
import org.involute.run.Budget;

/**
 * One triangulation that solves the linear system of every leading block of a {@link PivotPlan}, each in O(size^2) more.
 * So a whole family of approximants costs little more than its largest member.
 *
 * <p>Rows and columns are scaled by powers of two to about 1, and entries are fixed-point integers. The precision is
 * raised until it is at least twice what small pivots and large entries have cost, plus {@link #GUARD_BITS}.
 */
final class NestedSystems {
    private static final int GUARD_BITS = 160;
    private static final int FIRST_BITS_PER_UNKNOWN = 8;
    private static final int MAX_BITS = 20_000;

    private final List<Monomial> monomials;
    private final int precision;
    private final BigInteger[][] upper;
    private final int[] columnScale;
    private int lostBits;

    private NestedSystems(List<Monomial> monomials, BigInteger[][] exact, int precision) {
        this.monomials = monomials;
        this.precision = precision;
        int size = exact.length;
        int[] rowScale = new int[size];
        columnScale = new int[size + 1];
        upper = new BigInteger[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (BigInteger entry : exact[i]) {
                rowScale[i] = Math.max(rowScale[i], entry.bitLength());
            }
        }
        for (int c = 0; c <= size; c++) {
            int scale = -MAX_BITS;
            for (int i = 0; i < size; i++) {
                scale = exact[i][c].signum() == 0 ? scale : Math.max(scale, exact[i][c].bitLength() - rowScale[i]);
            }
            columnScale[c] = scale == -MAX_BITS ? 0 : scale;
            for (int i = 0; i < size; i++) {
                upper[i][c] = exact[i][c].shiftLeft(precision - rowScale[i] - columnScale[c]);
            }
        }
    }

    /**
     * Triangulates the first {@code size} pivots, with {@code fixed} as the monomial whose coefficient is 1.
     *
     * @param extraBits precision to add to what conditioning asks for
     * @return empty if the system is too ill-conditioned for {@link #MAX_BITS}
     */
    static Optional<NestedSystems> of(
            List<BigInteger> a, PivotPlan plan, int size, Monomial fixed, int extraBits, Budget budget) {
        List<Monomial> monomials = new ArrayList<>(plan.columns(size));
        monomials.add(fixed);
        BigInteger[][] exact = new BigInteger[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int c = 0; c <= size; c++) {
                exact[i][c] = monomials.get(c).at(a, a.size() - 1 - plan.row(i));
            }
        }
        int guard = GUARD_BITS + extraBits;
        for (int bits = guard + FIRST_BITS_PER_UNKNOWN * size; bits <= MAX_BITS; ) {
            NestedSystems systems = new NestedSystems(monomials, exact, bits);
            int done = systems.triangulate(guard, budget);
            if (done == size) {
                return Optional.of(systems);
            }
            long projected = guard + 2L * systems.lostBits * size / Math.max(done, size / 3 + 1);
            bits = (int) Math.min(4L * bits, Math.max(projected + size, bits * 5L / 4));
        }
        return Optional.empty();
    }

    /** Returns the number of pivots that were done before the precision ran short. */
    private int triangulate(int guard, Budget budget) {
        int size = upper.length;
        for (int p = 0; p < size; p++) {
            budget.check();
            BigInteger[] source = upper[p];
            lostBits = Math.max(lostBits, precision - source[p].bitLength());
            for (int c = p; c <= size; c++) {
                lostBits = Math.max(lostBits, source[c].bitLength() - source[p].bitLength());
            }
            if (2 * lostBits + guard > precision) {
                return p;
            }
            for (int i = p + 1; i < size; i++) {
                BigInteger[] row = upper[i];
                BigInteger factor = row[p].shiftLeft(precision).divide(source[p]);
                lostBits = Math.max(lostBits, factor.bitLength() - precision);
                for (int c = p + 1; c <= size; c++) {
                    row[c] = row[c].subtract(factor.multiply(source[c]).shiftRight(precision));
                }
            }
        }
        return size;
    }

    /** The monomials of the block of this size, and then the fixed one. */
    List<Monomial> monomials(int size) {
        List<Monomial> used = new ArrayList<>(monomials.subList(0, size));
        used.add(monomials.get(upper.length));
        return used;
    }

    /** The coefficients of {@link #monomials}; the last is the power of two that stands for 1. */
    List<BigInteger> solve(int size) {
        int fixed = upper.length;
        BigInteger[] x = new BigInteger[size];
        int shift = 0;
        for (int i = size - 1; i >= 0; i--) {
            BigInteger sum = upper[i][fixed].shiftLeft(precision);
            for (int c = i + 1; c < size; c++) {
                sum = sum.add(upper[i][c].multiply(x[c]));
            }
            x[i] = sum.negate().divide(upper[i][i]);
            shift = Math.max(shift, columnScale[i] - columnScale[fixed]);
        }
        List<BigInteger> coefficients = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            coefficients.add(x[i].shiftLeft(shift + columnScale[fixed] - columnScale[i]));
        }
        coefficients.add(BigInteger.ONE.shiftLeft(precision + shift));
        return coefficients;
    }

    /** The bits after the point that can be trusted in a solution, before its columns are scaled back. */
    int goodBits() {
        return precision - 2 * lostBits;
    }
}
