package org.involute.mosaic.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Space;

/**
 * Numbers the states of one partition 1, 2, 3, ... as they are found. Keys are compared whole. Thread-safe.
 *
 * <p>Layout: {@link #keys} holds the states in order, each a header (its number over its length, or over {@link #LONG}
 * with the length in the next int) and then its key in 32-bit halves. {@link #places} is an open-addressed table of
 * their offsets; the bits that an offset does not need hold bits of the hash, which spare most probes a second read.
 */
final class StateIndex {
    /** A run of states with consecutive numbers, which is the unit of work. */
    record Run(int partition, int from, int to, int first, int count) {}

    /** Ints before the key in a request: the hash, where the answer goes, and the length. */
    static final int REQUEST_HEADER = 3;

    private static final int LENGTH_BITS = 8;
    private static final int LONG = (1 << LENGTH_BITS) - 1;
    private static final int MAX_RUN = 1 << 14;
    private static final int MAX_KEYS = 1 << 30;

    private final int partition;
    private final int partitionBits;
    private final int maxSize;
    private final Space space;
    private final List<Run> runs = new ArrayList<>();
    private int[] keys = new int[8];
    private int[] places = new int[4];
    private int offsetMask = 0xFFFF;
    private int end = 1;
    private int size;
    private int runFrom = 1;
    private int runFirst = 1;

    /** Keeps the reads that warm the cache from being optimised away. */
    int touched;

    StateIndex(int partition, int partitionBits, Space space) {
        this.partition = partition;
        this.partitionBits = partitionBits;
        this.maxSize = (1 << (Integer.SIZE - Math.max(LENGTH_BITS, partitionBits + 1))) - 1;
        this.space = space;
        space.take(bytes(), true);
    }

    static long hash(int[] key, int offset, int length) {
        long hash = 0;
        for (int i = 0; i < length; i++) {
            hash = (Long.rotateLeft(hash, 27) ^ key[offset + i]) * 0x9E3779B97F4A7C15L;
        }
        return (hash ^ hash >>> 32) * 0xD6E8FEB86659FD93L;
    }

    /**
     * Answers requests, adding the keys that are new. An answer is a state's number over its partition. Two short
     * loops first read what the answers will need, so that the processor fetches many of them from memory at once.
     */
    synchronized void resolve(int[] requests, int length, int[] answers) {
        int sum = 0;
        for (int at = 0; at < length; at += REQUEST_HEADER + requests[at + 2]) {
            sum += places[home(requests[at])];
        }
        for (int at = 0; at < length; at += REQUEST_HEADER + requests[at + 2]) {
            sum += keys[places[candidate(requests[at], home(requests[at]))] & offsetMask];
        }
        touched = sum;
        for (int at = 0; at < length; at += REQUEST_HEADER + requests[at + 2]) {
            int number = number(requests[at], requests, at + REQUEST_HEADER, requests[at + 2]);
            answers[requests[at + 1]] = number << partitionBits | partition;
        }
    }

    private int home(int hash) {
        return (int) ((Integer.toUnsignedLong(hash) * places.length) >>> 32);
    }

    /** The hash's low bits, which {@link #home} hardly uses, above the offset. */
    private int mark(int hash) {
        return Integer.reverseBytes(hash) & ~offsetMask;
    }

    /** The first place from {@code start} on that is free or has the hash's mark. */
    private int candidate(int hash, int start) {
        int mark = mark(hash);
        int at = start;
        while (places[at] != 0 && (places[at] & ~offsetMask) != mark) {
            at = next(at);
        }
        return at;
    }

    private int next(int at) {
        return at + 1 == places.length ? 0 : at + 1;
    }

    private int number(int hash, int[] key, int offset, int length) {
        int at = candidate(hash, home(hash));
        for (; places[at] != 0; at = candidate(hash, next(at))) {
            int record = places[at] & offsetMask;
            if (length(keys, record) == length && matches(start(keys, record), key, offset, length)) {
                return keys[record] >>> LENGTH_BITS;
            }
        }
        int record = append(key, offset, length);
        if (5L * size > 4L * places.length || end > offsetMask) {
            growPlaces();
        } else {
            places[at] = mark(hash) | record;
        }
        return size;
    }

    private boolean matches(int start, int[] key, int offset, int length) {
        int difference = 0;
        for (int i = 0; i < length; i++) {
            difference |= keys[start + i] ^ key[offset + i];
        }
        return difference == 0;
    }

    /** The length of the key of the record at an offset. */
    static int length(int[] records, int record) {
        int length = records[record] & LONG;
        return length == LONG ? records[record + 1] : length;
    }

    /** Where the key of the record at an offset starts. */
    static int start(int[] records, int record) {
        return record + ((records[record] & LONG) == LONG ? 2 : 1);
    }

    private int append(int[] key, int offset, int length) {
        if (end + length + 2 > keys.length || size == maxSize) {
            growKeys(length + 2);
        }
        int record = end;
        keys[end++] = ++size << LENGTH_BITS | Math.min(length, LONG);
        if (length >= LONG) {
            keys[end++] = length;
        }
        System.arraycopy(key, offset, keys, end, length);
        end += length;
        if (size - runFirst + 1 == MAX_RUN) {
            closeRun();
        }
        return record;
    }

    private void growKeys(int more) {
        int length = keys.length + keys.length / 8 + 2 * more;
        if (length > MAX_KEYS || size == maxSize || !space.take((long) Integer.BYTES * (length - keys.length), false)) {
            throw new OutOfSpaceException();
        }
        keys = Arrays.copyOf(keys, length);
    }

    private void growPlaces() {
        int length = Math.max(places.length, size + size * 2 / 3 + 4);
        if (!space.take((long) Integer.BYTES * (length - places.length), false)) {
            throw new OutOfSpaceException();
        }
        places = new int[length];
        offsetMask |= (int) (4L * Integer.highestOneBit(end) - 1);
        for (int record = 1; record < end; record = start(keys, record) + length(keys, record)) {
            int hash = (int) hash(keys, start(keys, record), length(keys, record));
            int at = home(hash);
            while (places[at] != 0) {
                at = next(at);
            }
            places[at] = mark(hash) | record;
        }
    }

    private void closeRun() {
        if (end > runFrom) {
            runs.add(new Run(partition, runFrom, end, runFirst, size + 1 - runFirst));
            runFrom = end;
            runFirst = size + 1;
        }
    }

    /** Moves the states found since the last call to a list. */
    synchronized void closeLayer(List<Run> layer) {
        closeRun();
        layer.addAll(runs);
        runs.clear();
    }

    /** A copy of a run's records, which {@link #start} and {@link #length} read. */
    synchronized int[] records(Run run) {
        return Arrays.copyOfRange(keys, run.from, run.to);
    }

    synchronized long bytes() {
        return (long) Integer.BYTES * (keys.length + places.length);
    }
}
