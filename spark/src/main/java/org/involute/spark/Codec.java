package org.involute.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.involute.mosaic.slot.PortableKeys;

/**
 * Packs records into blocks that mean the same in every process. A key holds numbers that only its own process can
 * read, so a block starts with the boxes that its keys use, and its reader renames them. That costs one box for each
 * block, where spelling out each key would cost several for each record. A record goes to the partition of its
 * fingerprint, a hash of the boxes themselves. One thread at a time may use an instance.
 *
 * <p>Layout: the length of the list of boxes; each box after its slots and its number; then each record as its key's
 * length, its digit, and the key. Lengths, digits and a key's last word take seven bits a byte.
 */
final class Codec {
    private static final int MAX_NUMBER_BYTES = 10;

    /** A box of this process, written out. */
    private static final class Known {
        final byte[] bytes;
        final int hash;

        /** The last block whose list has this box. */
        long listedIn;

        Known(byte[] bytes) {
            this.bytes = bytes;
            long mixed = 0;
            for (int i = Integer.BYTES * 2; i < bytes.length; i++) {
                mixed = Sums.mix(mixed + bytes[i] + 1);
            }
            this.hash = (int) (mixed >>> 34);
        }
    }

    private final PortableKeys keys;
    private final PortableKeys.Renaming toHash = (slots, box) -> known(slots, box).hash;
    private final PortableKeys.Renaming toList = this::list;
    private final PortableKeys.Renaming toOurs = this::ourNumber;
    private final Known[][] known;

    /** By slots, our number for each of the sender's in the block that is being read. */
    private final int[][] ours;

    private final ByteArrayOutputStream listed = new ByteArrayOutputStream();
    private ByteBuffer body = ByteBuffer.allocate(1 << 12);
    private long[] key = new long[8];
    private long blocks;

    Codec(PortableKeys keys, int maxSlots) {
        this.keys = keys;
        known = new Known[maxSlots + 1][0];
        ours = new int[maxSlots + 1][0];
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
            blocks++;
            listed.reset();
            body.clear();
            for (; i < order.length && order[i] >>> Integer.SIZE == partition; i++) {
                put(sums, (int) order[i]);
            }
            ByteBuffer block = ByteBuffer.allocate(Integer.BYTES + listed.size() + body.position());
            block.putInt(listed.size()).put(listed.toByteArray()).put(body.flip());
            outlet.take(partition, block.array());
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
        int words = sums.words(at);
        int most = 3 * MAX_NUMBER_BYTES + Long.BYTES * words;
        if (body.remaining() < most) {
            body = ByteBuffer.allocate(Math.multiplyExact(2, body.position() + most))
                    .put(body.flip());
        }
        keys.rename(sums.records, at + Sums.KEY, words, toList);
        putNumber(words);
        putNumber(sums.digit(at));
        for (int i = 0; i < words - 1; i++) {
            body.putLong(sums.records[at + Sums.KEY + i]);
        }
        putNumber(sums.records[at + Sums.KEY + words - 1]);
    }

    private int list(int slots, int box) {
        Known written = known(slots, box);
        if (written.listedIn != blocks) {
            written.listedIn = blocks;
            listed.writeBytes(written.bytes);
        }
        return box;
    }

    /** Adds a block's records to some sums, and returns the sum of their checksums as this process sees them. */
    long read(byte[] block, Sums sums) {
        ByteBuffer in = ByteBuffer.wrap(block);
        int listLength = in.getInt();
        readBoxes(new DataInputStream(new ByteArrayInputStream(block, Integer.BYTES, listLength)));
        in.position(Integer.BYTES + listLength);
        long checksum = 0;
        while (in.hasRemaining()) {
            int words = (int) getNumber(in);
            long digit = getNumber(in);
            reserve(words);
            for (int i = 0; i < words - 1; i++) {
                key[i] = in.getLong();
            }
            key[words - 1] = getNumber(in);
            words = keys.rename(key, 0, words, toOurs);
            reserve(words);
            System.arraycopy(keys.renamed(), 0, key, 0, words);
            checksum += checksum(fingerprint(key, 0, words), digit);
            sums.add(key, words, digit);
        }
        return checksum;
    }

    private int ourNumber(int slots, int theirs) {
        return ours[slots][theirs];
    }

    private void reserve(int words) {
        if (key.length < words) {
            key = new long[2 * words];
        }
    }

    private void readBoxes(DataInputStream in) {
        try {
            while (in.available() > 0) {
                int slots = in.readInt();
                int theirs = in.readInt();
                if (theirs >= ours[slots].length) {
                    ours[slots] = Arrays.copyOf(ours[slots], 2 * theirs + 1);
                }
                ours[slots][theirs] = keys.readBox(slots, in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long fingerprint(long[] source, int offset, int words) {
        int length = keys.rename(source, offset, words, toHash);
        return Sums.hash(keys.renamed(), length);
    }

    private static long checksum(long fingerprint, long digit) {
        return Sums.mix(fingerprint + digit);
    }

    private Known known(int slots, int box) {
        Known written = box < known[slots].length ? known[slots][box] : null;
        return written != null ? written : learn(slots, box);
    }

    private Known learn(int slots, int box) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(slots);
            out.writeInt(box);
            keys.writeBox(slots, box, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (box >= known[slots].length) {
            known[slots] = Arrays.copyOf(known[slots], 2 * box + 1);
        }
        known[slots][box] = new Known(bytes.toByteArray());
        return known[slots][box];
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
