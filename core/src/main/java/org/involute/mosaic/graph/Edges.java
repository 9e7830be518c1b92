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

    /** Packs the children of {@code states} states; those of state i end at {@code ends[i]}. */
    Edges(int states, int[] slacks, int[] ends, int[] children) {
        size = ends[states - 1];
        int allChildren = 0;
        for (int i = 0; i < size; i++) {
            allChildren |= children[i];
        }
        int allDegrees = ends[0];
        for (int i = 1; i < states; i++) {
            allDegrees |= ends[i] - ends[i - 1];
        }
        degreeBits = KeyLayout.bitsFor(allDegrees);
        childBits = KeyLayout.bitsFor(allChildren);
        bits = new long[(int) (((long) states * (SLACK_BITS + degreeBits) + (long) size * childBits) / Long.SIZE + 2)];
        long at = 0;
        int child = 0;
        for (int i = 0; i < states; i++) {
            put(at, (long) (ends[i] - child) << SLACK_BITS | Math.min(slacks[i], MUCH_SLACK));
            at += SLACK_BITS + degreeBits;
            for (; child < ends[i]; child++, at += childBits) {
                put(at, children[child]);
            }
        }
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
