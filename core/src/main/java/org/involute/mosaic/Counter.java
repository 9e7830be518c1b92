package org.involute.mosaic;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.involute.mosaic.work.CountJob;
import org.involute.mosaic.work.CountListener;
import org.involute.mosaic.work.Resources;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.run.Internal;
import org.involute.run.NoResultException;
import org.involute.run.OutOfTimeException;
import org.involute.run.Parallel;
import org.involute.run.Stable;
import org.involute.sequence.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Counts a class by length, exactly. Immutable: each {@code with} method returns a new counter.
 *
 * <pre>{@code
 * Terms terms = Counter.of(PatternClass.involutions("1324")).count(34);
 * }</pre>
 */
@Stable
public final class Counter {
    private static final int MAX_THREADS = 1024;

    /** The part of the heap that states take. The collector needs the rest to move them. */
    private static final double HEAP_SHARE = 0.7;

    /** A count in memory makes little garbage, so of a large heap it takes this part, less a reserve. */
    private static final double LARGE_HEAP_SHARE = 0.88;

    private static final long RESERVE = 1L << 29;

    private final PatternClass patternClass;
    private final int threads;
    private final long memory;
    private final Budget budget;
    private final @Nullable Path workDirectory;

    private Counter(PatternClass patternClass, int threads, long memory, Budget budget, @Nullable Path workDirectory) {
        this.patternClass = patternClass;
        this.threads = threads;
        this.memory = memory;
        this.budget = budget;
        this.workDirectory = workDirectory;
    }

    /** A counter that uses every core and most of the heap, and has no time limit. */
    public static Counter of(PatternClass patternClass) {
        int threads = Math.min(MAX_THREADS, Parallel.cores());
        return new Counter(patternClass, threads, Long.MAX_VALUE, Budget.unlimited(), null);
    }

    /** Uses from 1 to 1024 threads. The terms do not depend on it. */
    public Counter withThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return new Counter(patternClass, threads, memory, budget, workDirectory);
    }

    /** Stays within about this much of the heap. */
    public Counter withMemory(long bytes) {
        if (bytes <= 0) {
            throw new BadInputException("the memory must be positive, not " + bytes);
        }
        return new Counter(patternClass, threads, bytes, budget, workDirectory);
    }

    /** Stops when the budget ends. */
    public Counter withBudget(Budget budget) {
        return new Counter(patternClass, threads, memory, budget, workDirectory);
    }

    /**
     * Keeps the layers in a folder, so that they may outgrow memory and the same count resumes after a crash. This is
     * two to three times slower than a count that fits in memory.
     */
    public Counter withWorkDirectory(Path folder) {
        return new Counter(patternClass, threads, memory, budget, folder);
    }

    /**
     * The terms for 0 to n, where n is at most 10000.
     *
     * @throws OutOfTimeException if the budget ends first
     * @throws NoResultException if memory will not suffice; the message says which n would fit
     */
    public Terms count(int n) {
        return totals(run(n, false, 0, CountListener.NONE).rows());
    }

    /** For each length m from 0 to n, the numbers of members with 0 to m fixed points. Not for permutations. */
    public List<List<BigInteger>> countByFixedPoints(int n) {
        return run(n, true, 0, CountListener.NONE).rows();
    }

    /** As many terms as the budget and the memory allow, for 0 to n at most. There is always the term for 0. */
    public Terms countAsFarAsPossible(int n) {
        CountJob job = CountJob.of(patternClass, Math.min(n, CountJob.MAX_LENGTH));
        return totals(new CountPlan(job, resources(false), CountListener.NONE).asFarAsPossible());
    }

    /** The count with all its options; see {@link CountJob}. */
    @Internal
    public CountResult run(int n, boolean byFixedPoints, long modulus, CountListener listener) {
        CountJob job = new CountJob(patternClass, n, byFixedPoints, modulus);
        CountPlan plan = new CountPlan(job, resources(workDirectory != null), listener);
        return workDirectory == null ? plan.inMemory() : plan.onDisk(workDirectory);
    }

    /** What {@link #run} would take, in memory or else with a work directory, which is not touched. */
    @Internal
    public CountEstimate estimate(int n, boolean byFixedPoints, long modulus, boolean onDisk) {
        CountJob job = new CountJob(patternClass, n, byFixedPoints, modulus);
        return new CountPlan(job, resources(onDisk), CountListener.NONE).estimate(onDisk);
    }

    /** The threads, the memory for states and the budget, in memory or else with a work directory. */
    @Internal
    public Resources resources(boolean onDisk) {
        long heap = Math.min(memory, Runtime.getRuntime().maxMemory());
        double share = Math.max(HEAP_SHARE * heap, onDisk ? 0 : LARGE_HEAP_SHARE * heap - RESERVE);
        return new Resources(threads, (long) share, budget);
    }

    private static Terms totals(List<List<BigInteger>> rows) {
        List<BigInteger> totals = new ArrayList<>();
        for (List<BigInteger> row : rows) {
            totals.add(row.get(0));
        }
        return Terms.of(totals);
    }
}
