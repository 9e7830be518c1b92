package org.involute.mosaic.slot;

import java.util.Arrays;
import org.involute.perm.Kind;
import org.involute.perm.Permutation;
import org.jspecify.annotations.Nullable;

/**
 * The transitions between slot states: the Mosaic method (Bean, Guttmann and Pantone, section 3.1) with slots for
 * cells and boxes for obstructions. For each {@link Move} it looks up the rests of the boxes, forbids the cells of
 * those with one point, prunes, and packs the {@link NormalForm} of the others. Once the tables are warm it allocates
 * nothing. One thread at a time may use an instance.
 *
 * <p>Pruning: t slots whose maximum matching of columns to rows falls d short need at least t + d points, the size of
 * a minimum edge cover. Most moves fail that test by one box alone, which {@link Level#shortfalls} tells for eight moves
 * at a time.
 */
public final class Transitions {
    /** Takes the children of a state, one call for each transition. */
    public interface Sink {
        /**
         * A child that is reached by placing one or two points. Its key is the first {@code words} of {@code key}, with
         * a zero tag; the sink may change the array, which is valid until the call returns. With no words, the child
         * has no slots: the object is complete.
         */
        void child(int points, long[] key, int words);
    }

    /** A number of points left that prunes only dead states. */
    static final int UNBOUNDED = Cells.DEAD / 2;

    /** For each variant, the top bits of the bytes of the variants that keep all that it keeps. */
    private static final long[] SUPERSETS = supersets();

    private static final int DEAD = -1;
    private static final int TOO_LONG = -2;

    private final BoxTable table;
    private final KeyLayout layout;
    private final boolean symmetric;
    private final int firstSlot;
    private final State parent;
    private final State child;
    private final NormalForm normalForm = new NormalForm();
    private @Nullable Level[] levels = new Level[16];
    private int[] forbidden = new int[64];

    public Transitions(BoxTable table, KeyLayout layout) {
        this.table = table;
        this.layout = layout;
        this.symmetric = table.symmetric();
        this.firstSlot = table.patternClass().kind() == Kind.INVOLUTIONS ? Move.DIAGONAL : 0;
        this.parent = new State(symmetric, layout);
        this.child = new State(symmetric, layout);
    }

    /** Gives the state of the whole class as a child with no points, unless it has no nonempty member. */
    public void root(Sink sink) {
        Level level = level(1);
        int count = 0;
        for (Permutation pattern : table.patternClass().basis().patterns()) {
            if (pattern.size() == 1) {
                return;
            }
            normalForm.reserve(count + 2);
            normalForm.pending[count++] = level.entry(Box.of(pattern));
        }
        child.slots = 1;
        if (child.cells != null) {
            child.cells.reset();
        }
        normalForm.apply(child, level, count);
        int words = child.pack();
        sink.child(0, child.key(), words);
    }

    /** Makes the state with this key the current one. */
    public void load(long[] source, int offset, int words) {
        parent.unpack(source, offset, words);
        normalForm.reserve(Level.RESTS * parent.size + 2);
        if (forbidden.length < normalForm.pending.length) {
            forbidden = new int[normalForm.pending.length];
        }
    }

    /**
     * As {@link #load}, with the boxes in their own order and not that of their numbers. The children are then the same
     * states under every numbering, so that another process can repeat the work exactly.
     */
    public void loadInOrder(long[] source, int offset, int words) {
        load(source, offset, words);
        Numbering numbering = level(parent.slots).boxes;
        int[] boxes = parent.boxes;
        for (int i = 1; i < parent.size; i++) {
            int box = boxes[i];
            int j = i;
            for (; j > 0 && numbering.box(boxes[j - 1]).compareTo(numbering.box(box)) > 0; j--) {
                boxes[j] = boxes[j - 1];
            }
            boxes[j] = box;
        }
    }

    /** The slots of the current state. */
    int slots() {
        return parent.slots;
    }

    /** A lower bound on the points that the current state needs. */
    public int needed() {
        return parent.slots + (parent.cells == null ? 0 : parent.cells.shortfall(0));
    }

    /**
     * Gives the children of the current state from which an object might be completed within {@code left} more points,
     * the move's included.
     */
    public void expand(int left, Sink sink) {
        expand(1, left, sink);
        expand(2, left, sink);
    }

    /** The part of {@link #expand(int, Sink)} whose moves place the given number of points. */
    public void expand(int points, int left, Sink sink) {
        State state = parent;
        Level level = level(state.slots);
        int from = symmetric && points == 1 ? firstSlot : 0;
        int to = points == (symmetric ? 2 : 1) ? state.slots : 0;
        long limits = 0;
        for (int slot = from; slot < to; slot++) {
            if (slot <= 1) {
                limits = limits(slot, left - points);
            }
            int row = Math.max(slot, 0);
            if (state.cells != null && !state.cells.meets(0, row, row + 1)) {
                continue;
            }
            long shortfalls = Level.KNOWN;
            for (int i = 0; i < state.size; i++) {
                shortfalls |= level.shortfalls(slot, state.boxes[i]);
            }
            long open = zeroBytes(shortfalls & limits);
            while (open != 0) {
                int variant = Long.numberOfTrailingZeros(open) / Byte.SIZE;
                int childWords = follow(level, slot, variant, left - points);
                if (childWords >= 0) {
                    sink.child(points, child.key(), childWords);
                }
                // A further slot never lowers the number of points needed.
                open &= childWords == TOO_LONG ? ~SUPERSETS[variant] : open - 1;
            }
        }
    }

    /** For each variant of a move, in its byte, the bit of {@link Level#shortfalls} that rules it out. */
    private long limits(int slot, int room) {
        long limits = 0;
        for (int variant = 0; variant < Move.VARIANTS; variant++) {
            int slots = parent.slots + Move.growth(symmetric, slot, variant);
            boolean exists = (variant & ~Move.choices(symmetric, slot)) == 0 && slots <= room;
            int bit = exists ? Math.min(room - slots, Level.IMPOSSIBLE_BIT) : Byte.SIZE - 1;
            limits |= 1L << (Byte.SIZE * variant + bit);
        }
        return limits;
    }

    private static long[] supersets() {
        long[] supersets = new long[Move.VARIANTS];
        for (int variant = 0; variant < Move.VARIANTS; variant++) {
            for (int other = variant; other < Move.VARIANTS; other = (other + 1) | variant) {
                supersets[variant] |= 0x80L << (Byte.SIZE * other);
            }
        }
        return supersets;
    }

    /** The top bits of the bytes that are zero. */
    private static long zeroBytes(long bytes) {
        return ~(((bytes & ~Level.KNOWN) + ~Level.KNOWN) | bytes) & Level.KNOWN;
    }

    /** Makes and packs the child of a move, with {@code room} points left for it. Returns its words, or why not. */
    private int follow(Level level, int slot, int variant, int room) {
        int[] boxes = parent.boxes;
        int[] pending = normalForm.pending;
        int[] cells = forbidden;
        int[] rests = level.rests(slot, variant);
        int boxCount = 0;
        int cellCount = 0;
        for (int i = 0; i < parent.size; i++) {
            int at = Level.RESTS * boxes[i];
            if (at >= rests.length) {
                rests = level.fillRests(slot, variant, boxes[i]);
            }
            for (int r = 0; r < Level.RESTS; r++) {
                int entry = rests[at + r];
                if (entry == 0) {
                    rests = level.fillRests(slot, variant, boxes[i]);
                    entry = rests[at + r];
                }
                // Sorts the entry into its list without a branch: it stays only where the count moves on.
                pending[boxCount] = entry;
                boxCount += ((Level.NO_BOX - entry) & ~entry) >>> 31;
                cells[cellCount] = entry;
                cellCount += entry >>> 31;
            }
        }
        int slots = parent.slots + Move.growth(symmetric, slot, variant);
        child.slots = slots;
        for (int i = 0; i < cellCount; i++) {
            if (cells[i] == Level.COMPLETED) {
                return DEAD;
            }
        }
        if (slots == 0) {
            return 0;
        }
        if (slots > layout.maxSlots()) {
            throw new IllegalStateException("a state has more slots than its key can hold");
        }
        Level next = level(slots);
        if (child.cells != null && parent.cells != null) {
            child.cells.follow(parent.cells, slot, variant);
            forbid(child.cells, next, cellCount, boxCount);
            int shortfall = child.cells.shortfall(room - slots);
            if (shortfall > room - slots) {
                return shortfall == Cells.DEAD ? DEAD : TOO_LONG;
            }
        }
        normalForm.apply(child, next, boxCount);
        return child.pack();
    }

    private void forbid(Cells cells, Level level, int cellCount, int boxCount) {
        for (int i = 0; i < cellCount; i++) {
            level.forbid(forbidden[i], cells);
        }
        if (level.hasMirrorCells()) {
            for (int i = 0; i < boxCount; i++) {
                Box mirror = level.boxes.shape(normalForm.pending[i] - Level.BOX).mirrorCells;
                if (mirror != null) {
                    cells.forbid(mirror, firstSlot == Move.DIAGONAL);
                }
            }
        }
    }

    private Level level(int slots) {
        if (slots >= levels.length) {
            levels = Arrays.copyOf(levels, 2 * slots);
        }
        Level level = levels[slots];
        if (level == null) {
            level = table.level(slots);
            levels[slots] = level;
        }
        return level;
    }
}
