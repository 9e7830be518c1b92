package org.involute.spark;

import java.util.Arrays;

/**
 * Sums the digits of equal keys. The records lie end to end in one array, each as its key's length, its digit and its
 * key; an open-addressed index holds the high half of each record's hash over its position plus one. Keys are compared
 * whole. The records that result depend on what was added, and not on the order.
 */
final class Sums {
    /** A record's key starts this far into it. */
    static final int KEY = 2;

    private static final int MAX_WORDS = 1 << 30;
    private static final long POSITION = 0xFFFFFFFFL;

    long[] records = new long[64];

    /** Where the records end. */
    int end;

    int size;

    private final long base;
    private final boolean carries;
    private final long indexMask;
    private long[] index = new long[16];

    Sums(Digits digits) {
        base = digits.base();
        carries = digits.modulus() == 0;
        indexMask = (1L << digits.indexBits()) - 1;
    }

    /** A hash of some words, all of whose bits are well mixed. */
    static long hash(long[] key, int words) {
        long hash = 0;
        for (int i = 0; i < words; i++) {
            hash = mix(hash + key[i]);
        }
        return hash;
    }

    static long mix(long word) {
        long x = (word ^ (word >>> 32)) * 0xD6E8FEB86659FD93L;
        x = (x ^ (x >>> 32)) * 0xD6E8FEB86659FD93L;
        return x ^ (x >>> 32);
    }

    int words(int at) {
        return (int) records[at];
    }

    long digit(int at) {
        return records[at + 1];
    }

    int next(int at) {
        return at + KEY + words(at);
    }

    /** Adds a digit to the count of a key. A carry changes the key's tag in the caller's array. */
    void add(long[] key, int words, long digit) {
        for (long amount = digit; addOnce(key, words, amount) && carries; amount = 1) {
            if ((key[0] & indexMask) == indexMask) {
                throw new IllegalStateException("a count has more digits than its key can number");
            }
            key[0]++;
        }
    }

    /** Returns whether the sum reached the base. */
    private boolean addOnce(long[] key, int words, long digit) {
        long mark = hash(key, words) & ~POSITION;
        int place = home(mark);
        for (long entry = index[place]; entry != 0; entry = index[place]) {
            int at = (int) entry - 1;
            if ((entry & ~POSITION) == mark && Arrays.equals(records, at + KEY, next(at), key, 0, words)) {
                long sum = records[at + 1] + digit;
                records[at + 1] = sum >= base ? sum - base : sum;
                return sum >= base;
            }
            place = (place + 1) & (index.length - 1);
        }
        index[place] = mark | (end + 1);
        append(key, words, digit);
        return false;
    }

    private int home(long entry) {
        return (int) (entry >>> Integer.SIZE) & (index.length - 1);
    }

    private void append(long[] key, int words, long digit) {
        int needed = end + KEY + words;
        if (needed > records.length) {
            if (needed > MAX_WORDS) {
                throw new IllegalStateException("a task has too many states; lower " + Partitioning.RECORDS_PER_TASK);
            }
            records = Arrays.copyOf(records, needed + needed / 2);
        }
        records[end] = words;
        records[end + 1] = digit;
        System.arraycopy(key, 0, records, end + KEY, words);
        end = needed;
        if (++size > index.length / 4 * 3) {
            growIndex();
        }
    }

    private void growIndex() {
        long[] old = index;
        index = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int place = home(entry);
                while (index[place] != 0) {
                    place = (place + 1) & (index.length - 1);
                }
                index[place] = entry;
            }
        }
    }
}
