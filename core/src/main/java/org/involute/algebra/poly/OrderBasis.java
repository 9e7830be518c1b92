package org.involute.algebra.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.involute.run.Budget;

/**
 * Hermite-Padé approximation modulo a prime: the least polynomials p_i with p_0 f_0 + ... + p_(m-1) f_(m-1) = O(x^N).
 * This is the iterative algorithm of Beckermann and Labahn (1994), in O(m N^2) operations.
 *
 * <p>A relation is one array, in which x^d in p_i stands at (d + shift_i) m + i. The least relation is the shortest
 * array. It is unique up to a factor, so its images modulo different primes belong together.
 */
public final class OrderBasis {
    private OrderBasis() {}

    /** The least relation among series of equal length, scaled so that its first nonzero entry is 1. */
    public static long[] leastRelation(List<long[]> series, int[] shifts, PrimeField field, Budget budget) {
        int m = series.size();
        int order = series.get(0).length;
        int capacity = order + m * (2 + Arrays.stream(shifts).max().orElse(0));
        long[][] residual = new long[m][];
        long[][] row = new long[m][capacity];
        int[] length = new int[m];
        for (int i = 0; i < m; i++) {
            residual[i] = series.get(i).clone();
            length[i] = shifts[i] * m + i + 1;
            row[i][length[i] - 1] = 1;
        }
        for (int n = 0; ; n++) {
            budget.check();
            int least = 0;
            int pivot = -1;
            for (int i = 0; i < m; i++) {
                least = length[i] < length[least] ? i : least;
                if (n < order && residual[i][n] != 0 && (pivot < 0 || length[i] < length[pivot])) {
                    pivot = i;
                }
            }
            if (isZeroFrom(residual[least], n)) {
                long[] relation = Arrays.copyOf(row[least], length[least]);
                return field.scale(
                        relation,
                        field.inverse(Arrays.stream(relation)
                                .filter(c -> c != 0)
                                .findFirst()
                                .orElseThrow()));
            }
            if (pivot < 0) {
                continue;
            }
            long inverse = field.negate(field.inverse(residual[pivot][n]));
            for (int i = 0; i < m; i++) {
                if (i != pivot && residual[i][n] != 0) {
                    long factor = field.multiply(residual[i][n], inverse);
                    field.addMultiple(residual[i], 0, residual[pivot], n, order, factor);
                    field.addMultiple(row[i], 0, row[pivot], 0, length[pivot], factor);
                }
            }
            if (length[pivot] + m > row[pivot].length) {
                row[pivot] = Arrays.copyOf(row[pivot], 2 * row[pivot].length);
            }
            System.arraycopy(residual[pivot], n, residual[pivot], n + 1, order - n - 1);
            System.arraycopy(row[pivot], 0, row[pivot], m, length[pivot]);
            Arrays.fill(row[pivot], 0, m, 0);
            length[pivot] += m;
        }
    }

    private static boolean isZeroFrom(long[] series, int from) {
        for (int i = from; i < series.length; i++) {
            if (series[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** The polynomials p_i of a relation whose entries have been lifted to the integers. */
    public static List<IntPolynomial> polynomials(IntPolynomial relation, int[] shifts) {
        IntPolynomial primitive = relation.primitive();
        List<IntPolynomial> polynomials = new ArrayList<>();
        for (int i = 0; i < shifts.length; i++) {
            List<BigInteger> coefficients = new ArrayList<>();
            for (int at = shifts[i] * shifts.length + i; at <= primitive.degree(); at += shifts.length) {
                coefficients.add(primitive.get(at));
            }
            polynomials.add(IntPolynomial.of(coefficients));
        }
        return polynomials;
    }
}
