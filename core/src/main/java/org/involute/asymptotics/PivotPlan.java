package org.involute.asymptotics;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.involute.asymptotics.DifferentialEquation.Monomial;

/**
 * Gaussian elimination modulo a prime, which tells which pivots are not zero: rounded arithmetic cannot. The columns are
 * monomials, taken in order, and row i is the coefficient of x^(N-i), so that the last terms come first. Each column
 * takes the first free row where it is not zero, and is left out if there is none. Cost O(rows * columns^2).
 */
final class PivotPlan {
    /** The largest prime below 2^31, so that a product fits a long. */
    private static final long PRIME = 2_147_483_647L;

    private static final BigInteger MODULUS = BigInteger.valueOf(PRIME);

    private final List<Monomial> columns = new ArrayList<>();
    private final List<Integer> rows = new ArrayList<>();
    private final List<Dependence> dependences = new ArrayList<>();

    /** A monomial that, in the first {@code rows} rows, is a combination of the first {@code pivots} columns. */
    record Dependence(Monomial monomial, int pivots, int rows) {}

    PivotPlan(List<BigInteger> a, List<Monomial> monomials, int height) {
        long[][] matrix = residues(a, monomials, height);
        boolean[] used = new boolean[height];
        for (int c = 0; c < monomials.size() && rows.size() < height; c++) {
            int pivot = 0;
            while (pivot < height && (used[pivot] || matrix[pivot][c] == 0)) {
                pivot++;
            }
            if (pivot > rows.size()) {
                dependences.add(new Dependence(monomials.get(c), rows.size(), pivot));
            }
            if (pivot < height) {
                used[pivot] = true;
                rows.add(pivot);
                columns.add(monomials.get(c));
                eliminate(matrix, used, pivot, c);
            }
        }
    }

    private static long[][] residues(List<BigInteger> a, List<Monomial> monomials, int height) {
        long[] residue = a.stream().mapToLong(v -> v.mod(MODULUS).longValue()).toArray();
        long[][] matrix = new long[height][monomials.size()];
        for (int i = 0; i < height; i++) {
            for (int c = 0; c < monomials.size(); c++) {
                int m = a.size() - 1 - i - monomials.get(c).degree();
                long entry = m < 0 ? 0 : residue[m];
                for (int k = 0; k < monomials.get(c).order() && m >= 0; k++) {
                    entry = entry * m % PRIME;
                }
                matrix[i][c] = entry;
            }
        }
        return matrix;
    }

    private static void eliminate(long[][] matrix, boolean[] used, int pivot, int column) {
        long[] source = matrix[pivot];
        long inverse = BigInteger.valueOf(source[column]).modInverse(MODULUS).longValue();
        for (int i = 0; i < matrix.length; i++) {
            long[] row = matrix[i];
            if (!used[i] && row[column] != 0) {
                long factor = PRIME - row[column] * inverse % PRIME;
                for (int c = column; c < row.length; c++) {
                    row[c] = (row[c] + factor * source[c]) % PRIME;
                }
            }
        }
    }

    int size() {
        return rows.size();
    }

    /** The monomials of the first pivots. */
    List<Monomial> columns(int size) {
        return columns.subList(0, size);
    }

    int row(int pivot) {
        return rows.get(pivot);
    }

    /** Whether the first pivots use just the first rows, so that they solve the equations of consecutive last terms. */
    boolean isSquare(int size) {
        return size <= size() && rows.subList(0, size).stream().allMatch(row -> row < size);
    }

    List<Dependence> dependences() {
        return dependences;
    }
}
