package org.involute.tiling.mosaic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.run.Parallel;
import org.involute.sequence.Terms;
import org.involute.tiling.Tiling;

/**
 * Counts the members of a tiling, or of a class, by the Mosaic method as the paper has it. Immutable.
 *
 * @param maxBytes the memory that the tilings may take
 */
public record TilingCounter(Tiling tiling, int threads, long maxBytes, Budget budget) {
    private static final int MAX_THREADS = 1024;

    /** The part of the heap that the tilings may take. */
    private static final double HEAP_SHARE = 0.6;

    /** Hears from a count as it runs, on the thread that started it. */
    @FunctionalInterface
    public interface Listener {
        /** The counts of the next length, from 0: by fixed points from 0 to the length, or else the one total. */
        void row(List<BigInteger> counts);

        /** Some more tilings of one length have been expanded. */
        default void progress(int length, long expanded, long bytes) {}
    }

    /**
     * The work that a count took.
     *
     * @param tilings the different tilings that were expanded
     * @param children the children in all their rules
     * @param widest the most tilings at one length
     * @param peakBytes about the most memory that the tilings took at once
     */
    public record Statistics(long tilings, long children, long widest, long peakBytes, double seconds) {}

    public TilingCounter {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
    }

    /** A counter that uses every core and much of the heap, and has no time limit. */
    public static TilingCounter of(Tiling tiling) {
        int threads = Math.min(MAX_THREADS, Parallel.cores());
        return new TilingCounter(tiling, threads, share(Long.MAX_VALUE), Budget.unlimited());
    }

    public static TilingCounter of(PatternClass patternClass) {
        return of(Tiling.of(patternClass));
    }

    private static long share(long bytes) {
        return (long) (HEAP_SHARE * Math.min(bytes, Runtime.getRuntime().maxMemory()));
    }

    public TilingCounter withThreads(int other) {
        return new TilingCounter(tiling, other, maxBytes, budget);
    }

    /** Stays within about this much of the heap. */
    public TilingCounter withMemory(long bytes) {
        return new TilingCounter(tiling, threads, share(bytes), budget);
    }

    public TilingCounter withBudget(Budget other) {
        return new TilingCounter(tiling, threads, maxBytes, other);
    }

    /** The terms for 0 to n. */
    public Terms count(int n) {
        List<BigInteger> terms = new ArrayList<>();
        run(n, false, row -> terms.add(row.get(0)));
        return Terms.of(terms);
    }

    /** Counts the lengths from 0 to n. Only involutions and matchings can be counted by fixed points. */
    public Statistics run(int n, boolean byFixedPoints, Listener listener) {
        return new DynamicProgram(this, n, byFixedPoints, listener, null).run();
    }

    /** As {@link #run}, and tells {@code explanation} every rule and every count on the way. */
    public Statistics explain(int n, boolean byFixedPoints, Listener listener, Explanation explanation) {
        return new DynamicProgram(this, n, byFixedPoints, listener, explanation).run();
    }
}
