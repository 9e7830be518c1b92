package org.involute.spark;

import java.nio.ByteBuffer;
import org.involute.mosaic.slot.PortableKeys;

/**
 * Packs one task's records into blocks that mean the same in every process. A key holds numbers that only its own
 * process can read, so in a block its boxes have the names of a {@link Dictionary}. A record goes to the partition of
 * its fingerprint, a hash of the boxes themselves.
 *
 * <p>Layout of a record: its key's length, its digit, and the key. All but the key's first words take seven bits a byte.
 */
final class Codec {
    private static final int MAX_NUMBER_BYTES = 10;

    private final PortableKeys keys;
    private final Dictionary dictionary;
    private final PortableKeys.Renaming toHashes;
    private final PortableKeys.Renaming toNames;
    private final PortableKeys.Renaming toNumbers;
    private ByteBuffer body = ByteBuffer.allocate(1 << 12);
    private long[] key = new long[8];

    Codec(PortableKeys keys, Dictionary dictionary) {
        this.keys = keys;
        this.dictionary = dictionary;
        toHashes = dictionary::hash;
        toNames = dictionary::name;
        toNumbers = dictionary::number;
    }

    /** Takes the block for a partition. */
    interface Outlet {
        void take(int partition, byte[] block);
    }

    /** Gives a block for each partition that has records, and returns the sum of the records' checksums. */
    long write(Sums sums, int partitions, Outlet outlet) {
        long[] order = new long[sums.size];
        long checksum = 0;
        for (int i = 0, at = 0; at < sums.end; i++, at = sums.next(at)) {
            long fingerprint = fingerprint(sums.records, at + Sums.KEY, sums.words(at));
            checksum += checksum(fingerprint, sums.digit(at));
            order[i] = ((((fingerprint >>> Integer.SIZE) * partitions) >>> Integer.SIZE) << Integer.SIZE) | at;
        }
        order = byPartition(order, partitions);
        for (int i = 0; i < order.length; ) {
            int partition = (int) (order[i] >>> Integer.SIZE);
            body.clear();
            for (; i < order.length && order[i] >>> Integer.SIZE == partition; i++) {
                put(sums, (int) order[i]);
            }
            outlet.take(partition, dictionary.finishBlock(body.flip()));
        }
        return checksum;
    }

    /** A counting sort by the high halves. */
    private static long[] byPartition(long[] entries, int partitions) {
        int[] starts = new int[partitions + 1];
        for (long entry : entries) {
            starts[(int) (entry >>> Integer.SIZE) + 1]++;
        }
        for (int partition = 1; partition < partitions; partition++) {
            starts[partition] += starts[partition - 1];
        }
        long[] sorted = new long[entries.length];
        for (long entry : entries) {
            sorted[starts[(int) (entry >>> Integer.SIZE)]++] = entry;
        }
        return sorted;
    }

    private void put(Sums sums, int at) {
        int words = keys.rename(sums.records, at + Sums.KEY, sums.words(at), toNames);
        long[] named = keys.renamed();
        int most = 3 * MAX_NUMBER_BYTES + Long.BYTES * words;
        if (body.remaining() < most) {
            body = ByteBuffer.allocate(Math.multiplyExact(2, body.position() + most))
                    .put(body.flip());
        }
        putNumber(words);
        putNumber(sums.digit(at));
        for (int i = 0; i < words - 1; i++) {
            body.putLong(named[i]);
        }
        putNumber(named[words - 1]);
    }

    /** Adds a block's records to some sums, and returns the sum of their checksums as this process sees them. */
    long read(byte[] block, Sums sums) {
        ByteBuffer in = ByteBuffer.wrap(block);
        dictionary.startBlock(in);
        long checksum = 0;
        while (in.hasRemaining()) {
            int words = (int) getNumber(in);
            long digit = getNumber(in);
            reserve(words);
            for (int i = 0; i < words - 1; i++) {
                key[i] = in.getLong();
            }
            key[words - 1] = getNumber(in);
            words = keys.rename(key, 0, words, toNumbers);
            reserve(words);
            System.arraycopy(keys.renamed(), 0, key, 0, words);
            checksum += checksum(fingerprint(key, 0, words), digit);
            sums.add(key, words, digit);
        }
        return checksum;
    }

    private void reserve(int words) {
        if (key.length < words) {
            key = new long[2 * words];
        }
    }

    private long fingerprint(long[] source, int offset, int words) {
        int length = keys.rename(source, offset, words, toHashes);
        return Sums.hash(keys.renamed(), length);
    }

    private static long checksum(long fingerprint, long digit) {
        return Sums.mix(fingerprint + digit);
    }

    private void putNumber(long number) {
        long left = number;
        for (; left >>> 7 != 0; left >>>= 7) {
            body.put((byte) (left | 0x80));
        }
        body.put((byte) left);
    }

    private static long getNumber(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = in.get();
            number |= (part & 0x7FL) << shift;
            if (part >= 0) {
                return number;
            }
        }
    }
}
