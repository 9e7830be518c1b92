package org.involute.mosaic.slot;

/**
 * The slots that one variant of a {@link Move} keeps and a narrower one closes, as a small number: perhaps slot 0, and
 * up to two neighbours further on. Both are counted in the wider variant's slots.
 */
final class Closing {
    /** The codes on t slots are below this times t + 1. */
    static final int PER_SLOT = 8;

    private Closing() {}

    static int of(int slot, int wider, int narrower) {
        int closed = wider & ~narrower;
        int count = Move.halves(closed);
        int from = count == 0 ? 0 : lower(slot, wider) + ((narrower & Move.LOWER) == 0 ? 0 : 1);
        return from * PER_SLOT + 2 * count + (closed & Move.FIRST);
    }

    /** Which part of a variant a slot of its child is, or 0 for a slot that the move does not touch. */
    static int part(int slot, int variant, int childSlot) {
        if (childSlot == 0 && (variant & Move.FIRST) != 0) {
            return Move.FIRST;
        }
        int half = childSlot - lower(slot, variant);
        if (half < 0 || half >= Move.halves(variant)) {
            return 0;
        }
        return half == 0 && (variant & Move.LOWER) != 0 ? Move.LOWER : Move.UPPER;
    }

    /** Where the halves of the split slot start. */
    private static int lower(int slot, int variant) {
        return slot - (Move.closesFirst(true, slot, variant) ? 1 : 0);
    }

    /** 1 if slot 0 closes, or else 0. */
    static int first(int code) {
        return code & 1;
    }

    /** The first of the neighbours that close. */
    static int from(int code) {
        return code / PER_SLOT;
    }

    /** How many neighbours close. */
    static int count(int code) {
        return code % PER_SLOT / 2;
    }

    /** Where the line below slot x lies afterwards. */
    static int line(int code, int x) {
        return x - Math.min(x, first(code)) - Math.max(0, Math.min(count(code), x - from(code)));
    }
}
