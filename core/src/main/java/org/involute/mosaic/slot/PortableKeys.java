package org.involute.mosaic.slot;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/**
 * Translates keys to and from bytes that mean the same in every process: the key without its boxes, and then the boxes
 * themselves in their own order, where a key has the numbers that one {@link BoxTable} gave them. Equal states with
 * equal tags give equal bytes. One thread at a time may use an instance.
 */
public final class PortableKeys {
    private final BoxTable table;
    private final long tagMask;
    private final State state;

    public PortableKeys(BoxTable table, KeyLayout layout) {
        this.table = table;
        this.tagMask = (1L << layout.tagBits()) - 1;
        this.state = new State(table.symmetric(), layout);
    }

    /** Gives the boxes of states with so many slots other numbers, each below 2^30. */
    public interface Renaming {
        int rename(int slots, int box);
    }

    /** Puts a key with its boxes renamed, and its tag, in {@link #renamed}. Returns the number of words. */
    public int rename(long[] source, int offset, int words, Renaming renaming) {
        state.unpack(source, offset, words);
        for (int i = 0; i < state.size; i++) {
            state.boxes[i] = renaming.rename(state.slots, state.boxes[i]);
        }
        int length = state.pack();
        state.key()[0] |= source[offset] & tagMask;
        return length;
    }

    /** The words of the last {@link #rename}. */
    public long[] renamed() {
        return state.key();
    }

    /** Writes the box that has a number in this process. */
    public void writeBox(int slots, int box, DataOutput out) throws IOException {
        table.level(slots).boxes.box(box).write(out);
    }

    /** Reads what {@link #writeBox} wrote in any process, and returns its number in this one. */
    public int readBox(int slots, DataInput in) throws IOException {
        return table.level(slots).entry(Box.read(in)) - Level.BOX;
    }

    /** The portable form of a key, tag included. */
    public byte[] export(long[] source, int offset, int words) {
        state.unpack(source, offset, words);
        Level level = table.level(state.slots);
        Box[] boxes = new Box[state.size];
        Arrays.setAll(boxes, i -> level.boxes.box(state.boxes[i]));
        Arrays.sort(boxes);
        state.size = 0;
        int length = state.pack();
        state.key()[0] |= source[offset] & tagMask;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(length);
            for (int i = 0; i < length; i++) {
                out.writeLong(state.key()[i]);
            }
            for (Box box : boxes) {
                box.write(out);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The key, in this process, of a portable form. */
    public long[] adopt(byte[] portable) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(portable))) {
            long[] head = new long[in.readInt()];
            for (int i = 0; i < head.length; i++) {
                head[i] = in.readLong();
            }
            state.unpack(head, 0, head.length);
            Level level = table.level(state.slots);
            while (in.available() > 0) {
                state.add(level.entry(Box.read(in)) - Level.BOX);
            }
            int words = state.pack();
            state.key()[0] |= head[0] & tagMask;
            return Arrays.copyOf(state.key(), words);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
