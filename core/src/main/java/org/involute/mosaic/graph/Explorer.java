package org.involute.mosaic.graph;

import java.util.Arrays;
import org.involute.mosaic.slot.Transitions;
import org.involute.run.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in finding the graph: it expands a run of states and looks their children up. Requests wait by
 * partition, so that a lock is taken, and memory waited for, once for many.
 */
final class Explorer implements Transitions.Sink {
    private static final int FULL = 256;
    private static final int STATES_PER_CHECK = 64;

    private final Transitions transitions;
    private final int bulkPoints;
    private final StateIndex[] indexes;
    private final int[][] requests;
    private final int[] lengths;
    private int[] halves = new int[16];
    private long[] words = new long[8];
    private int[] children = new int[256];
    private int size;

    /** Moves of {@code bulkPoints} points are most of the work. */
    Explorer(Transitions transitions, int bulkPoints, StateIndex[] indexes) {
        this.bulkPoints = bulkPoints;
        this.transitions = transitions;
        this.indexes = indexes;
        this.requests = new int[indexes.length][];
        this.lengths = new int[indexes.length];
        Arrays.fill(requests, new int[0]);
    }

    /** Adds the state of the whole class, and returns it as a child; -1 if the class has no nonempty member. */
    int root() {
        size = 0;
        transitions.root(this);
        flush();
        return size == 0 ? -1 : children[0];
    }

    /** The moves of so many points out of a run whose states have {@code left} points to spend; null for none. */
    @Nullable
    Edges expand(StateIndex.Run run, int points, int left, Budget budget) {
        int[] records = indexes[run.partition()].records(run);
        int count = run.count();
        int[] offsets = new int[count + 1];
        long[] order = new long[count];
        for (int i = 0; i < count; i++) {
            int start = StateIndex.start(records, offsets[i]);
            offsets[i + 1] = start + StateIndex.length(records, offsets[i]);
            order[i] = ((long) Integer.reverse(records[start]) << Integer.SIZE) | i;
        }
        // States with the same slots and similar cells use the same tables and branches, so they go together.
        if (points == bulkPoints) {
            Arrays.sort(order);
        }
        int[] slacks = new int[count];
        int[] starts = new int[count];
        int[] degrees = new int[count];
        size = 0;
        for (int done = 0; done < count; done++) {
            if (done % STATES_PER_CHECK == 0) {
                budget.check();
            }
            int i = (int) order[done];
            load(records, StateIndex.start(records, offsets[i]), offsets[i + 1]);
            starts[i] = size;
            transitions.expand(points, left, this);
            degrees[i] = size - starts[i];
            slacks[i] = degrees[i] == 0 ? 0 : left - transitions.needed();
        }
        flush();
        return size == 0 ? null : new Edges(slacks, starts, degrees, children, size);
    }

    private void load(int[] records, int from, int to) {
        int count = (to - from + 1) / 2;
        if (words.length < count) {
            words = new long[2 * count];
        }
        for (int i = 0, at = from; i < count; i++, at += 2) {
            words[i] = Integer.toUnsignedLong(records[at]) | (at + 1 < to ? (long) records[at + 1] << 32 : 0);
        }
        transitions.load(words, 0, count);
    }

    @Override
    public void child(int points, long[] key, int count) {
        if (size == children.length) {
            children = Arrays.copyOf(children, 2 * size);
        }
        if (count == 0) {
            children[size++] = 0;
            return;
        }
        if (halves.length < 2 * count) {
            halves = new int[4 * count];
        }
        for (int i = 0; i < count; i++) {
            halves[2 * i] = (int) key[i];
            halves[2 * i + 1] = (int) (key[i] >>> 32);
        }
        request(2 * count - (halves[2 * count - 1] == 0 ? 1 : 0));
    }

    private void request(int length) {
        long hash = StateIndex.hash(halves, 0, length);
        int partition = (int) (((hash >>> 32) * requests.length) >>> 32);
        int at = lengths[partition];
        int end = at + StateIndex.REQUEST_HEADER + length;
        int[] waiting = requests[partition];
        if (end > waiting.length) {
            waiting = Arrays.copyOf(waiting, 2 * end);
            requests[partition] = waiting;
        }
        waiting[at] = (int) hash;
        waiting[at + 1] = size++;
        waiting[at + 2] = length;
        for (int i = 0; i < length; i++) {
            waiting[at + StateIndex.REQUEST_HEADER + i] = halves[i];
        }
        lengths[partition] = end;
        if (end >= FULL) {
            flush(partition);
        }
    }

    private void flush() {
        for (int partition = 0; partition < lengths.length; partition++) {
            if (lengths[partition] > 0) {
                flush(partition);
            }
        }
    }

    private void flush(int partition) {
        indexes[partition].resolve(requests[partition], lengths[partition], children);
        lengths[partition] = 0;
    }
}
