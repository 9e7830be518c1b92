package org.involute.mosaic.graph;

import java.math.BigInteger;

/**
 * For each state, in how many ways exactly r more points complete it. A count is {@link #digits} words of base
 * 2^{@link #DIGIT_BITS}, lowest first, or one word modulo the job's modulus. By fixed points a state has a count for
 * each number of two-point moves, its {@link #lanes}, and otherwise one.
 */
final class Completions {
    /** The digits of a state's children, fewer than 2^16 of each kind, add up without overflow. */
    static final int DIGIT_BITS = 45;

    final int lanes;
    final int digits;
    final int stride;

    /** By partition, then by the state's number times {@link #stride}. */
    final long[][] counts;

    /** No count here has more bits. */
    int bits;

    Completions(int[] sizes, int lanes, int digits) {
        this.lanes = lanes;
        this.digits = digits;
        this.stride = lanes * digits;
        this.counts = new long[sizes.length][];
        for (int p = 0; p < sizes.length; p++) {
            counts[p] = new long[sizes[p] * stride];
        }
    }

    BigInteger get(int partition, int number, int lane, int digitBits) {
        BigInteger count = BigInteger.ZERO;
        for (int d = digits - 1; d >= 0; d--) {
            long digit = counts[partition][number * stride + lane * digits + d];
            count = count.shiftLeft(digitBits).add(BigInteger.valueOf(digit));
        }
        return count;
    }

    long bytes() {
        long words = 0;
        for (long[] partition : counts) {
            words += partition.length;
        }
        return Long.BYTES * words;
    }
}
