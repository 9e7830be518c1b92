package org.involute.spark;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.involute.mosaic.slot.PortableKeys;

/**
 * Translates, for one task, between this process's numbers for boxes and the names that blocks use. Name 2i is box i,
 * among those of its slots, of the driver's catalogue, which only ever grows. Name 2i + 1 is a box that the sender did
 * not find there, and that the block spells out at its start.
 */
final class Dictionary {
    /** A box of this process. */
    private static final class Entry {
        final Spelling spelling;
        final int name;

        /** The last block that spells it out. */
        int listedIn = -1;

        Entry(Spelling spelling, int name) {
            this.spelling = spelling;
            this.name = name;
        }
    }

    private final PortableKeys keys;

    /** By slots and number. */
    private final Entry[][] entries;

    /** By slots and name. The odd names are those of the block that is being read. */
    private final int[][] numbers;

    private final List<Entry> listed = new ArrayList<>();
    private final Set<Spelling> uncatalogued = new LinkedHashSet<>();
    private int block;

    Dictionary(PortableKeys keys, int maxSlots, List<Spelling> catalogue) {
        this.keys = keys;
        entries = new Entry[maxSlots + 1][0];
        numbers = new int[maxSlots + 1][0];
        int[] seen = new int[maxSlots + 1];
        for (Spelling box : catalogue) {
            int name = 2 * seen[box.slots]++;
            enter(define(name, box), new Entry(box, name));
        }
    }

    /** A hash of the box that has a number here. */
    int hash(int slots, int number) {
        return entry(slots, number).spelling.hashCode();
    }

    /** The name of a box in the block that is being written. */
    int name(int slots, int number) {
        Entry entry = entry(slots, number);
        if (entry.name % 2 == 1 && entry.listedIn != block) {
            entry.listedIn = block;
            listed.add(entry);
        }
        return entry.name;
    }

    /** The number here of a name in the block that is being read. */
    int number(int slots, int name) {
        return numbers[slots][name];
    }

    /** Ends the block that is being written: the count of its odd names, each with its box, and then its records. */
    byte[] finishBlock(ByteBuffer records) {
        int length = Integer.BYTES + records.remaining();
        for (Entry entry : listed) {
            length += Integer.BYTES + entry.spelling.length();
        }
        ByteBuffer out = ByteBuffer.allocate(length).putInt(listed.size());
        for (Entry entry : listed) {
            entry.spelling.write(out.putInt(entry.name));
            uncatalogued.add(entry.spelling);
        }
        listed.clear();
        block++;
        return out.put(records).array();
    }

    /** Reads a block as far as its records. */
    void startBlock(ByteBuffer in) {
        for (int left = in.getInt(); left > 0; left--) {
            int name = in.getInt();
            define(name, Spelling.read(in));
        }
    }

    /** The first few boxes that blocks had to spell out. */
    List<Spelling> uncatalogued(int most) {
        return uncatalogued.stream().limit(most).toList();
    }

    private int define(int name, Spelling box) {
        if (name >= numbers[box.slots].length) {
            numbers[box.slots] = Arrays.copyOf(numbers[box.slots], 2 * name + 1);
        }
        numbers[box.slots][name] = box.number(keys);
        return numbers[box.slots][name];
    }

    private Entry entry(int slots, int number) {
        Entry entry = number < entries[slots].length ? entries[slots][number] : null;
        return entry != null ? entry : enter(number, new Entry(Spelling.of(keys, slots, number), 2 * number + 1));
    }

    private Entry enter(int number, Entry entry) {
        int slots = entry.spelling.slots;
        if (number >= entries[slots].length) {
            entries[slots] = Arrays.copyOf(entries[slots], 2 * number + 1);
        }
        entries[slots][number] = entry;
        return entry;
    }
}
