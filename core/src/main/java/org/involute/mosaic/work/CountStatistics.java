package org.involute.mosaic.work;

/**
 * The work that a count took.
 *
 * @param states how many times a state was expanded
 * @param work the transitions, plus the sums over them at what those cost in transitions; time is proportional to it
 * @param widest the most states in one layer
 * @param bytesPerState the memory for each stored state, with free places, counts and stored transitions
 * @param peakBytes the most memory that states took at once
 * @param boxes how many different boxes occurred
 * @param boxBytes about how much memory the boxes' tables take
 * @param peakDiskBytes the most that layers took on disk
 * @param seconds the time taken, not counting runs that this one resumed
 */
public record CountStatistics(
        long states,
        long transitions,
        long work,
        long widest,
        double bytesPerState,
        long peakBytes,
        long boxes,
        long boxBytes,
        long peakDiskBytes,
        double seconds) {}
