package org.involute.mosaic.work;

import org.involute.run.Budget;

/**
 * What a count may use.
 *
 * @param maxBytes the memory for the tables of states and boxes
 */
public record Resources(int threads, long maxBytes, Budget budget) {
    private static final int MIN_PARTITIONS = 64;
    private static final int PARTITIONS_PER_THREAD = 4;
    private static final int STATES_PER_THREAD = 200;

    /** How many threads pay for their start on this many states. */
    public int threadsFor(long states) {
        return (int) Math.max(1, Math.min(threads, states / STATES_PER_THREAD));
    }

    /** A power of two: enough partitions that threads seldom want the same one, and finish a layer together. */
    public int partitions() {
        return Math.max(MIN_PARTITIONS, Integer.highestOneBit(2 * PARTITIONS_PER_THREAD * threads - 1));
    }
}
