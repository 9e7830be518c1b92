package org.involute.mosaic.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Resources;
import org.involute.mosaic.work.Space;
import org.involute.run.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Counts the paths of a graph of states, backwards: the completions of a state by r points are those of its children
 * by r - 1 or r - 2, and the root's are the terms. Pass r visits only states within n - r points of the root that need
 * at most r. Each state's count is written by one thread, and counts get more digits before they could overflow.
 */
final class PathSums {
    /** A thread pays for its start only with this many times the states that it would when expanding them. */
    private static final int SUMS_PER_EXPANSION = 100;

    private static final int MAX_ARRAY = Integer.MAX_VALUE - 16;

    private final CountJob job;
    private final List<Block> blocks;
    private final Resources resources;
    private final Space space;
    private final int digitBits;
    private final int partitionBits;

    /** The blocks are in order of depth. */
    PathSums(CountJob job, List<Block> blocks, Resources resources, Space space, int digitBits) {
        this.job = job;
        this.blocks = blocks;
        this.resources = resources;
        this.space = space;
        this.digitBits = digitBits;
        this.partitionBits = Integer.numberOfTrailingZeros(resources.partitions());
    }

    /**
     * Gives the listener the rows from 0 to n, and returns how many digits it computed. The root is a child, or -1
     * where only the empty object is a member.
     */
    long report(int root, CountListener listener) {
        int[] sizes = new int[resources.partitions()];
        Arrays.fill(sizes, 1);
        long states = 0;
        int degreeBits = 0;
        for (Block block : blocks) {
            sizes[block.partition()] += block.count();
            states += block.count();
            degreeBits = Math.max(degreeBits, Math.max(degreeBits(block.singles()), degreeBits(block.pairs())));
        }
        if (degreeBits + 1 + digitBits >= Long.SIZE - 1) {
            throw new IllegalStateException("a state has more children than a digit can sum");
        }
        listener.row(0, List.of(BigInteger.ONE));
        @Nullable Completions older = null;
        Completions old = allocate(sizes, 1, 1);
        old.counts[0][0] = 1;
        old.bits = 1;
        long computed = 0;
        int live = blocks.size();
        for (int r = 1; r <= job.n(); r++) {
            for (; live > 0 && blocks.get(live - 1).depth() > job.reach() - r; live--) {
                sizes[blocks.get(live - 1).partition()] -= blocks.get(live - 1).count();
                states -= blocks.get(live - 1).count();
            }
            int bits = Math.max(old.bits, older == null ? 0 : older.bits) + degreeBits + 1;
            int digits = job.modulus() == 0 ? (bits + digitBits - 1) / digitBits : 1;
            Completions now = allocate(sizes, job.byFixedPoints() ? r / 2 + 1 : 1, digits);
            pass(r, live, resources.threadsFor(states * now.stride / SUMS_PER_EXPANSION), now, old, older);
            listener.row(r, row(r, live == 0 ? -1 : root, now));
            space.giveBack(older == null ? 0 : older.bytes());
            older = old;
            old = now;
            computed += states * now.stride;
        }
        return computed;
    }

    private static int degreeBits(@Nullable Edges edges) {
        return edges == null ? 0 : edges.degreeBits;
    }

    private Completions allocate(int[] sizes, int lanes, int digits) {
        for (int size : sizes) {
            long words = (long) size * lanes * digits;
            if (words > MAX_ARRAY || !space.take(Long.BYTES * words, false)) {
                throw new OutOfSpaceException();
            }
        }
        return new Completions(sizes, lanes, digits);
    }

    private List<BigInteger> row(int r, int root, Completions now) {
        List<BigInteger> row = new ArrayList<>(Collections.nCopies(job.byFixedPoints() ? r + 1 : 1, BigInteger.ZERO));
        for (int lane = 0; lane < now.lanes && root >= 0; lane++) {
            BigInteger count = now.get(partition(root), root >>> partitionBits, lane, digitBits);
            row.set(job.byFixedPoints() ? r - 2 * lane : 0, count);
        }
        return row;
    }

    private int partition(int child) {
        return child & ((1 << partitionBits) - 1);
    }

    private void pass(int r, int live, int threads, Completions now, Completions old, @Nullable Completions older) {
        int[] bits = new int[threads];
        resources.budget().check();
        Parallel.run(threads, live, (worker, i) -> {
            Block block = blocks.get(i);
            int spare = job.reach() - block.depth() - r;
            boolean any = block.singles() != null && gather(block, block.singles(), spare, old, now, 0);
            if (block.pairs() != null && older != null) {
                any |= gather(block, block.pairs(), spare, older, now, job.byFixedPoints() ? 1 : 0);
            }
            if (any && job.modulus() == 0) {
                bits[worker] = Math.max(bits[worker], carry(block, now));
            }
            if (i % SUMS_PER_EXPANSION == 0) {
                resources.budget().check();
            }
        });
        for (int most : bits) {
            now.bits = Math.max(now.bits, most);
        }
    }

    /**
     * Adds the children's counts to their parents', {@code shift} lanes up. A state whose slack is less than {@code
     * spare} needs more than r points, and is passed over. Returns whether any was not.
     */
    private boolean gather(Block block, Edges edges, int spare, Completions from, Completions to, int shift) {
        long[] sums = to.counts[block.partition()];
        int headerBits = Edges.SLACK_BITS + edges.degreeBits;
        int minSlack = Math.min(spare, Edges.MUCH_SLACK);
        boolean plain = from.stride == 1 && to.stride == 1 && job.modulus() == 0;
        boolean any = false;
        long at = 0;
        for (int number = block.first(); number < block.first() + block.count(); number++) {
            int header = edges.get(at, headerBits);
            long start = at + headerBits;
            int degree = header >>> Edges.SLACK_BITS;
            at = start + (long) degree * edges.childBits;
            if ((header & Edges.MUCH_SLACK) < minSlack) {
                continue;
            }
            any = true;
            for (int i = 0; i < degree; i++, start += edges.childBits) {
                int child = edges.get(start, edges.childBits);
                long[] counts = from.counts[partition(child)];
                if (plain) {
                    sums[number] += counts[child >>> partitionBits];
                } else {
                    add(from, counts, child >>> partitionBits, to, sums, number * to.stride + shift * to.digits);
                }
            }
        }
        return any;
    }

    /** Adds all lanes of one child. Digits that {@code to} lacks are zero, by the bound that sized it. */
    private void add(Completions from, long[] counts, int child, Completions to, long[] sums, int target) {
        int digits = Math.min(from.digits, to.digits);
        long modulus = job.modulus();
        for (int lane = 0; lane < from.lanes; lane++) {
            int source = child * from.stride + lane * from.digits;
            int at = target + lane * to.digits;
            for (int d = 0; d < digits; d++) {
                long sum = sums[at + d] + counts[source + d] - modulus;
                sums[at + d] = sum + (sum >> 63 & modulus);
            }
        }
    }

    /** Brings a block's sums back to digits, and returns the most bits that one has. */
    private int carry(Block block, Completions now) {
        long[] sums = now.counts[block.partition()];
        int end = (block.first() + block.count()) * now.stride;
        int bits = 0;
        for (int at = block.first() * now.stride; at < end; at += now.digits) {
            long carry = 0;
            for (int d = 0; d < now.digits; d++) {
                long sum = sums[at + d] + carry;
                carry = sum >>> digitBits;
                sums[at + d] = sum & ((1L << digitBits) - 1);
                bits = sum == 0 ? bits : Math.max(bits, d * digitBits + Long.SIZE - Long.numberOfLeadingZeros(sum));
            }
            if (carry != 0) {
                throw new IllegalStateException("a count outgrew its digits");
            }
        }
        return bits;
    }
}
