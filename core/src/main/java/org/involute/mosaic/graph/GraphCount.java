package org.involute.mosaic.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.involute.mosaic.slot.BoxTable;
import org.involute.mosaic.slot.KeyLayout;
import org.involute.mosaic.slot.Transitions;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.CountStatistics;
import org.involute.mosaic.work.OutOfSpaceException;
import org.involute.mosaic.work.Resources;
import org.involute.mosaic.work.Space;
import org.involute.perm.Kind;
import org.involute.run.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Counts in memory by first finding the rules and then iterating them, as Bean, Guttmann and Pantone do in section 3.1.
 * A breadth-first search expands each state once, at the fewest points that reach it, and keeps its transitions as
 * numbers; {@link PathSums} then counts the paths. Where states grow g times for each unit of n, a layered count
 * expands each g/(g-1) times on average, so this is two to three times as fast on the paper's classes.
 *
 * <p>Layer k holds the states that k points reach first. Its one-point moves complete layer k + 1 before its two-point
 * moves start layer k + 2, so in each partition the states are numbered in order of depth.
 */
public final class GraphCount {
    /** How many additions of a digit take as long as one transition. */
    private static final int SUMS_PER_TRANSITION = 300;

    private final CountJob job;
    private final BoxTable table;
    private final Resources resources;
    private final CountListener listener;
    private final int bulkPoints;
    private final Space space;
    private final StateIndex[] indexes;
    private final Explorer[] explorers;
    private final List<Block> blocks = new ArrayList<>();
    private final AtomicLong expanded = new AtomicLong();
    private final AtomicLong transitions = new AtomicLong();
    private long states;
    private long widest;

    private GraphCount(CountJob job, BoxTable table, Resources resources, CountListener listener) {
        this.job = job;
        this.table = table;
        this.resources = resources;
        this.listener = listener;
        this.bulkPoints = job.patternClass().kind().isSymmetric() ? 2 : 1;
        this.space = new Space(resources.maxBytes() - table.bytes());
        this.indexes = new StateIndex[resources.partitions()];
        this.explorers = new Explorer[resources.threads()];
        for (int p = 0; p < indexes.length; p++) {
            indexes[p] = new StateIndex(p, Integer.numberOfTrailingZeros(indexes.length), space);
        }
    }

    /**
     * Counts, with boxes numbered by a table of the job's class that earlier counts may have filled.
     *
     * @throws OutOfSpaceException if the graph does not fit
     */
    public static CountStatistics run(CountJob job, BoxTable table, Resources resources, CountListener listener) {
        return run(job, table, resources, listener, Completions.DIGIT_BITS);
    }

    /** With short digits, carries happen in small counts, where tests can check them. */
    static CountStatistics run(
            CountJob job, BoxTable table, Resources resources, CountListener listener, int digitBits) {
        long start = System.nanoTime();
        GraphCount count = new GraphCount(job, table, resources, listener);
        int root = count.search();
        long sums = new PathSums(job, count.blocks, resources, count.space, digitBits).report(root, listener);
        long transitions = count.transitions.get();
        return new CountStatistics(
                count.states,
                transitions,
                transitions + (long) ((double) sums * transitions / Math.max(1, count.states) / SUMS_PER_TRANSITION),
                count.widest,
                (double) count.space.peak() / Math.max(1, count.states),
                count.space.peak(),
                table.boxes(),
                table.bytes(),
                0,
                (System.nanoTime() - start) / 1e9);
    }

    /** Finds all blocks, frees the keys, and returns the root as a child, or -1. */
    private int search() {
        int root = explorer(0).root();
        List<StateIndex.Run> layer = closeLayer();
        for (int depth = 0; depth < job.reach(); depth++) {
            long size = 0;
            for (StateIndex.Run run : layer) {
                size += run.count();
            }
            states += size;
            widest = Math.max(widest, size);
            @Nullable Edges[] singles = expand(layer, size, depth, 1);
            List<StateIndex.Run> next = closeLayer();
            @Nullable Edges[] pairs = expand(layer, size, depth, 2);
            for (int i = 0; i < layer.size(); i++) {
                StateIndex.Run run = layer.get(i);
                blocks.add(new Block(depth, run.partition(), run.first(), run.count(), singles[i], pairs[i]));
            }
            layer = next;
        }
        for (StateIndex index : indexes) {
            space.giveBack(index.bytes());
        }
        Arrays.fill(indexes, null);
        Arrays.fill(explorers, null);
        return root;
    }

    private List<StateIndex.Run> closeLayer() {
        List<StateIndex.Run> layer = new ArrayList<>();
        for (StateIndex index : indexes) {
            index.closeLayer(layer);
        }
        return layer;
    }

    /** The moves of so many points out of each run. */
    private @Nullable Edges[] expand(List<StateIndex.Run> layer, long size, int depth, int points) {
        boolean bulk = points == bulkPoints;
        @Nullable Edges[] found = new Edges[layer.size()];
        if (!bulk && job.patternClass().kind() != Kind.INVOLUTIONS) {
            return found;
        }
        Parallel.run(resources.threadsFor(size), layer.size(), (worker, i) -> {
            Edges edges = explorer(worker).expand(layer.get(i), points, job.reach() - depth, resources.budget());
            if (edges != null) {
                if (!space.take(edges.bytes(), false)) {
                    throw new OutOfSpaceException();
                }
                transitions.addAndGet(edges.size);
            }
            found[i] = edges;
            long done = expanded.addAndGet(bulk ? layer.get(i).count() : 0);
            if (worker == 0) {
                listener.progress(depth, done, space.used());
            }
        });
        return found;
    }

    private Explorer explorer(int worker) {
        if (explorers[worker] == null) {
            explorers[worker] =
                    new Explorer(new Transitions(table, KeyLayout.forLength(job.n(), 0)), bulkPoints, indexes);
        }
        return explorers[worker];
    }
}
