package org.involute.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.involute.run.Budget;
import org.involute.run.NoResultException;
import org.involute.run.OutOfTimeException;
import org.involute.run.Stable;
import org.involute.spec.Domain;
import org.involute.spec.Specification;
import org.jspecify.annotations.Nullable;

/**
 * Combinatorial Exploration (Albert, Bean, Claesson, Nadeau, Pantone and Ulfarsson) for any {@link Domain}.
 *
 * <p>The plans take turns on the calling thread, over one rule database. Turns are measured in {@link Domain#effort},
 * never by a clock, so every run that is not cut short finds the same specification. After the first one the search
 * goes on a little for a smaller one, and longer if it may find one with a single catalytic variable. Immutable, and
 * searches share nothing, so any number may run at once.
 */
@Stable
public final class Searcher<C, O> {
    /** The work of one turn. */
    private static final long TURN = 2_000;

    /** After a success at work w, the search ends at w + w / POLISH_DIVISOR + POLISH. */
    private static final long POLISH = 50_000;

    private static final long POLISH_DIVISOR = 8;

    /** After a success with several variables it ends at PERSISTENCE_FACTOR * w + PERSISTENCE instead. */
    private static final long PERSISTENCE = 1_500_000;

    private static final long PERSISTENCE_FACTOR = 2;

    /** Past the first fraction of the heap the garbage is collected, and the search stops if the second is in use. */
    private static final double HEAP_CHECK = 0.75;

    private static final double HEAP_FULL = 0.58;

    /**
     * What a search found.
     *
     * @param pack the name of the pack that found it
     */
    public record Result<C, O>(Specification<C, O> specification, String pack, Progress progress) {}

    private final Domain<C, O> domain;
    private final List<Plan<C, O>> plans;

    public Searcher(Domain<C, O> domain, List<Plan<C, O>> plans) {
        this.domain = domain;
        this.plans = List.copyOf(plans);
    }

    /**
     * Finds a productive specification of {@code root}, and tells {@code listener} how far it is after each turn.
     *
     * @throws OutOfTimeException if the budget ends first
     * @throws NoResultException if memory runs low, or the strategies have nothing left to try
     */
    public Result<C, O> search(C root, Budget budget, Consumer<Progress> listener) {
        Run run = new Run();
        String reason = "the strategies have nothing left to try";
        try {
            reason = run.search(root, budget, listener) ? reason : "memory ran low";
        } catch (OutOfMemoryError e) {
            reason = "memory ran low";
        } catch (OutOfTimeException e) {
            if (run.best == null) {
                throw new OutOfTimeException(run.failure(e.getMessage() == null ? "time ran out" : e.getMessage()));
            }
        }
        if (run.best == null) {
            throw new NoResultException(run.failure(reason));
        }
        return new Result<>(run.best, run.pack, run.progress);
    }

    /** What outlives the rule database. */
    private final class Run {
        @Nullable
        Specification<C, O> best;

        String pack = "";
        Progress progress = new Progress(0, 0, 0, 0);
        long end = Long.MAX_VALUE;

        /** Returns false if memory ran low. */
        boolean search(C root, Budget budget, Consumer<Progress> listener) {
            Universe<C, O> universe = new Universe<>(domain, budget);
            List<Attempt<C, O>> attempts = new ArrayList<>();
            plans.forEach(plan -> attempts.add(new Attempt<>(universe, plan, root)));
            while (!attempts.isEmpty() && universe.work() < end) {
                budget.check();
                Attempt<C, O> attempt = attempts.stream()
                        .min(Comparator.comparingLong(Attempt::turn))
                        .orElseThrow();
                Specification<C, O> found = attempt.run(TURN);
                progress = universe.progress();
                listener.accept(progress);
                if (found != null) {
                    consider(found, attempt.plan.pack().name());
                    attempts.removeIf(other -> other.plan.variables() > Math.max(1, found.variables() - 1));
                }
                attempts.removeIf(Attempt::isExhausted);
                if (heapUse() > HEAP_CHECK) {
                    System.gc();
                    if (heapUse() > HEAP_FULL) {
                        return false;
                    }
                }
            }
            return true;
        }

        void consider(Specification<C, O> found, String name) {
            long work = progress.work();
            int variables = Math.max(1, found.variables());
            if (best == null || variables < Math.max(1, best.variables())) {
                end = variables == 1 ? work + work / POLISH_DIVISOR + POLISH : PERSISTENCE_FACTOR * work + PERSISTENCE;
            } else if (found.nodes().size() >= best.nodes().size()) {
                return;
            }
            best = found;
            pack = name;
        }

        String failure(String reason) {
            return "no specification found: " + reason + " (" + progress + ")";
        }
    }

    private static double heapUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }
}
