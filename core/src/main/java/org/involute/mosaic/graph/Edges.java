package org.involute.mosaic.graph;

import org.involute.mosaic.slot.KeyLayout;

/**
 * The transitions of one size (one point or two) out of a run of states, bit-packed. For each state: its slack, the
 * number of its children, and the children. A child is its number over its partition; 0 is the complete object. The
 * slack is how many points the state has beyond those it needs, or {@link #MUCH_SLACK} for that many and more.
 */
final class Edges {
    static final int SLACK_BITS = 3;
    static final int MUCH_SLACK = (1 << SLACK_BITS) - 1;

    private static final int OVERHEAD_BYTES = 48;

    final int degreeBits;
    final int childBits;
    final int size;

    private final long[] bits;

    /** Packs the first {@code size} children; state i has {@code degrees[i]} of them, from {@code starts[i]}. */
    Edges(int[] slacks, int[] starts, int[] degrees, int[] children, int size) {
        this.size = size;
        degreeBits = bitsFor(degrees, degrees.length);
        childBits = bitsFor(children, size);
        long length = (long) degrees.length * (SLACK_BITS + degreeBits) + (long) size * childBits;
        bits = new long[(int) (length / Long.SIZE + 2)];
        long at = 0;
        for (int i = 0; i < degrees.length; i++) {
            put(at, ((long) degrees[i] << SLACK_BITS) | Math.min(slacks[i], MUCH_SLACK));
            at += SLACK_BITS + degreeBits;
            for (int child = starts[i]; child < starts[i] + degrees[i]; child++, at += childBits) {
                put(at, children[child]);
            }
        }
    }

    private static int bitsFor(int[] values, int count) {
        int all = 0;
        for (int i = 0; i < count; i++) {
            all |= values[i];
        }
        return KeyLayout.bitsFor(all);
    }

    private void put(long at, long value) {
        int word = (int) (at >>> 6);
        bits[word] |= value << at;
        bits[word + 1] |= value >>> 1 >>> ~at;
    }

    /** The value of a width below 32 at a bit position. */
    int get(long at, int width) {
        int word = (int) (at >>> 6);
        return (int) (bits[word] >>> at | bits[word + 1] << 1 << ~at) & ((1 << width) - 1);
    }

    long bytes() {
        return (long) Long.BYTES * bits.length + OVERHEAD_BYTES;
    }
}
