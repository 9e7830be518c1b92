package org.involute.mosaic.layer;

/**
 * Where layers live. Layer k holds the states that k points reach. The count takes steps -1, 0, 1, ...: step -1 puts
 * the root into layer 0, and step k drains layer k into the next two.
 */
interface Layers {
    /** The number of partitions of every layer. */
    int partitions();

    /** The partitions that take the current step's records for a later layer. */
    Partition[] target(int layer);

    /** How many records a layer has at most, once the step before it is finished. */
    long size(int layer);

    /** Gives the records of a partition to the outlet. Threads may drain different partitions at once. */
    void drain(int layer, int partition, Partition.Outlet outlet);

    /** Ends a step, whose batches are flushed and whose results are in the ledger. */
    void finish(int step, Ledger ledger);

    /** The memory that tables take now. */
    long bytes();

    /** The most memory that tables have taken. */
    long peakBytes();
}
