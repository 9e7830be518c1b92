package org.involute.spark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import org.involute.mosaic.slot.BoxTable;
import org.involute.mosaic.slot.KeyLayout;
import org.involute.mosaic.slot.PortableKeys;
import org.involute.mosaic.slot.Transitions;
import org.involute.spark.Message.Block;
import org.involute.spark.Message.Delivery;
import org.involute.spark.Message.Report;

/**
 * Does tasks, one at a time: it sums the blocks of one partition, expands each state, and combines equal children
 * before it packs them. A task's records depend on its input alone, not on the process or on how that numbers its
 * boxes, so a task that is repeated after a failure fits those that were not.
 */
final class Expander {
    /** The tasks of a step report about this many new boxes between them, and each at least a few. */
    private static final int REPORTED_BOXES = 200_000;

    private static final int LEAST_REPORTED_BOXES = 20;

    private final Digits digits;
    private final long tagMask;
    private final Transitions transitions;
    private final PortableKeys keys;

    Expander(BoxTable table, Digits digits) {
        KeyLayout layout = digits.layout();
        this.digits = digits;
        this.tagMask = (1L << layout.tagBits()) - 1;
        this.transitions = new Transitions(table, layout);
        this.keys = new PortableKeys(table, layout);
    }

    /** Does one task of a step, and gives {@code post} each message after its address. */
    void run(Step step, Iterator<Message> blocks, BiConsumer<Integer, Message> post) {
        Dictionary dictionary = new Dictionary(keys, digits.layout().maxSlots(), step.catalogue());
        Codec codec = new Codec(keys, dictionary);
        Sums states = new Sums(digits);
        long received = 0;
        while (blocks.hasNext()) {
            received += codec.read(((Block) blocks.next()).bytes, states);
        }
        Children children = new Children(step.layer());
        if (step.layer() < 0) {
            children.digit = 1;
            transitions.root(children);
            children.count = 0;
        }
        for (long entry : order(states)) {
            int at = (int) entry;
            children.tag = states.records[at + Sums.KEY] & tagMask;
            children.digit = states.digit(at);
            transitions.loadInOrder(states.records, at + Sums.KEY, states.words(at));
            transitions.expand(step.reach() - step.layer(), children);
        }
        List<Delivery> deliveries =
                List.of(deliver(step, 1, children, codec, post), deliver(step, 2, children, codec, post));
        List<Spelling> boxes = dictionary.uncatalogued(LEAST_REPORTED_BOXES + REPORTED_BOXES / step.driverAddress());
        post.accept(step.driverAddress(), new Report(received, states.size, children.count, deliveries, boxes));
    }

    /** The positions of the records, in the low halves, sorted by slots and cells: alike states suit the caches. */
    private long[] order(Sums states) {
        long[] order = new long[states.size];
        int tagBits = Long.bitCount(tagMask);
        for (int i = 0, at = 0; at < states.end; i++, at = states.next(at)) {
            order[i] = Long.reverse((states.records[at + Sums.KEY] >>> tagBits) & 0xFFFFFFFFL) | at;
        }
        Arrays.sort(order);
        return order;
    }

    private static Delivery deliver(
            Step step, int points, Children children, Codec codec, BiConsumer<Integer, Message> post) {
        Sums sums = children.sums[points - 1];
        long[] bytes = {0};
        long checksum = codec.write(sums, step.partitions(points), (partition, block) -> {
            bytes[0] += block.length;
            post.accept(step.firstAddress(points) + partition, new Block(block));
        });
        return new Delivery(sums.size, bytes[0], checksum, new ArrayList<>(List.of(children.complete[points - 1])));
    }

    /** Collects the children of a task's states, each with the digit of its parent. */
    private final class Children implements Transitions.Sink {
        final Sums[] sums = {new Sums(digits), new Sums(digits)};
        final BigInteger[][] complete = new BigInteger[2][];
        final long fixedPointStep = digits.fixedPointStep();
        long tag;
        long digit;
        long count;

        Children(int layer) {
            for (int i = 0; i < complete.length; i++) {
                complete[i] = new BigInteger[digits.byFixedPoints() ? layer + i + 2 : 1];
                Arrays.fill(complete[i], BigInteger.ZERO);
            }
        }

        @Override
        public void child(int points, long[] key, int words) {
            count++;
            long childTag = points == 1 ? tag + fixedPointStep : tag;
            int target = points == 2 ? 1 : 0;
            if (words == 0) {
                int k = digits.fixedPoints(childTag);
                complete[target][k] = complete[target][k].add(digits.value(childTag, digit));
            } else {
                key[0] |= childTag;
                sums[target].add(key, words, digit);
            }
        }
    }
}
