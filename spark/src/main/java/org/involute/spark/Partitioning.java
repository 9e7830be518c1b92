package org.involute.spark;

import java.util.function.IntSupplier;

/**
 * How many partitions a layer gets: one for each core if it has work for them, and more once a task would outgrow its
 * memory. Fewer are better, since a task can only combine its own children.
 *
 * @param cores the cores of the cluster at the moment
 */
record Partitioning(IntSupplier cores, long recordsPerTask) {
    /** The Spark property for the records that a task should read. */
    static final String RECORDS_PER_TASK = "spark.involute.recordsPerTask";

    /** A task of this many records takes about 300 MB. */
    static final long DEFAULT_RECORDS_PER_TASK = 1_000_000;

    /** Fewer records take less time than starting their task. */
    private static final long RECORDS_PER_CORE = 20_000;

    /** Spark's quick shuffle writer takes no more addresses than 2^24; a step has two layers' worth. */
    private static final int MAX_PARTITIONS = 1 << 20;

    /** The most that a layer is expected to outgrow the one that is two before it. */
    private static final double MAX_GROWTH = 10;

    /** The partitions for the layer two after one with these records, given those of the layer two before that. */
    int partitions(long records, long earlier) {
        double expected = records * Math.min(MAX_GROWTH, (double) records / Math.max(1, earlier));
        int available = Math.max(1, cores.getAsInt());
        double needed = Math.ceil(Math.max(expected, records / 2.0) / recordsPerTask);
        double partitions = needed > available
                ? Math.ceil(needed / available) * available
                : Math.max(needed, Math.min(available, Math.ceil(expected / RECORDS_PER_CORE)));
        return (int) Math.max(1, Math.min(MAX_PARTITIONS, partitions));
    }
}
