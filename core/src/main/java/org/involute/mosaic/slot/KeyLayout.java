package org.involute.mosaic.slot;

/**
 * The widths in a key that are fixed for one count. The first word of a key is never zero.
 *
 * @param tagBits the lowest bits, which transitions ignore and leave zero; at most 32
 * @param maxSlots the most slots that a state may have
 */
public record KeyLayout(int tagBits, int maxSlots) {
    /** The layout for lengths up to n. A state has no more slots than points placed plus one, or than points to come. */
    public static KeyLayout forLength(int n, int tagBits) {
        return new KeyLayout(tagBits, n / 2 + 1);
    }

    /** The number of bits that hold the numbers from 0 to {@code max}. */
    public static int bitsFor(int max) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(max);
    }

    int slotBits() {
        return bitsFor(maxSlots);
    }
}
