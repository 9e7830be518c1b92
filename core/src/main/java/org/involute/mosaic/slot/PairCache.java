package org.involute.mosaic.slot;

/**
 * Remembers a number for a box and another box, or a way to trim it. Direct-mapped, so an entry may be forgotten but is never confused with
 * another; it grows while it keeps missing. Two words an entry: the pair, then the slots and the value.
 */
final class PairCache {
    private static final int MAX_BITS = 20;
    private static final int MISSES_PER_ENTRY = 1;

    private int bits = 6;
    private long[] entries = new long[2 << bits];
    private long misses;

    /** The value, or -1. There is at least one slot. */
    int get(int slots, int x, int y) {
        long pair = (long) x << 32 | y;
        int at = index(slots, pair);
        return entries[at] == pair && entries[at + 1] >>> 32 == slots ? (int) entries[at + 1] : -1;
    }

    /** Stores a value that is not negative, and returns it. */
    int put(int slots, int x, int y, int value) {
        if (bits < MAX_BITS && ++misses > (long) MISSES_PER_ENTRY << bits) {
            bits += 2;
            entries = new long[2 << bits];
            misses = 0;
        }
        long pair = (long) x << 32 | y;
        int at = index(slots, pair);
        entries[at] = pair;
        entries[at + 1] = (long) slots << 32 | value;
        return value;
    }

    private int index(int slots, long pair) {
        return 2 * (int) (((pair + ((long) slots << 20)) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
    }
}
