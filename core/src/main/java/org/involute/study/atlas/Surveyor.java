package org.involute.study.atlas;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.involute.perm.PatternClass;
import org.involute.run.Budget;
import org.involute.run.Parallel;
import org.involute.sequence.Terms;
import org.involute.study.Investigator;
import org.involute.study.Study;
import org.involute.study.Study.Status;
import org.jspecify.annotations.Nullable;

/**
 * Makes an atlas, or continues one: studies each class that needs it, one to a thread, and saves as it goes. A class
 * needs it if it is new, has too few terms or no page, or is unproved and has never had so much time. A later study
 * never takes away a proof or a term, nor a guess or an estimate for mere lack of time.
 */
public final class Surveyor {
    /** The lengths that every class is counted to however short the time, so that there is something to group by. */
    private static final int LEAST_INVOLUTIONS = 14;

    private static final int LEAST_PERMUTATIONS = 9;

    /** Saving waits until this many times as long as the last save took has passed. */
    private static final int SAVE_PAUSE = 20;

    /** Where results go. Only {@link #keep} is called from several threads at once. */
    public interface Shelf {
        /** Whether the page of a class is there. */
        boolean has(Entry entry);

        /** Stores the page of a class, before the atlas that lists it is saved. */
        void keep(Entry entry, Study study);

        /** Stores the atlas as it is now. */
        void save(Atlas atlas);

        /** Hears that a class is finished: the {@code done}th of {@code planned}. */
        void finished(Entry entry, int done, int planned);
    }

    private final Family family;
    private final List<PatternClass> classes;
    private final Shelf shelf;
    private final Map<PatternClass, Entry> entries = new HashMap<>();
    private int done;
    private long nextSave = System.nanoTime();

    /** A survey of a family's {@code classes}, which starts from the entries of an earlier one. */
    public Surveyor(Family family, List<PatternClass> classes, List<Entry> earlier, Shelf shelf) {
        this.family = family;
        this.classes = List.copyOf(classes);
        this.shelf = shelf;
        earlier.forEach(entry -> entries.put(entry.patternClass(), entry));
    }

    /**
     * Studies what is missing. What was finished is saved even if a class fails or the budget ends.
     *
     * @param time for each class
     * @param length every class gets terms to this length, however long that takes
     */
    public Atlas run(Duration time, int length, int threads, Budget budget) {
        int least = Math.max(length, family.kind().isSymmetric() ? LEAST_INVOLUTIONS : LEAST_PERMUTATIONS);
        List<PatternClass> planned =
                classes.stream().filter(c -> needsStudy(entry(c), time, least)).toList();
        int workers = Math.max(1, Math.min(threads, planned.size()));
        Investigator investigator = new Investigator(
                time,
                least,
                Math.max(1, threads / workers),
                Runtime.getRuntime().maxMemory() / workers);
        Atlas atlas;
        try {
            Parallel.run(workers, planned.size(), (worker, index) -> {
                budget.check();
                Entry entry = study(investigator, planned.get(index), budget);
                record(entry, planned.size());
            });
        } finally {
            atlas = save();
        }
        return atlas;
    }

    private boolean needsStudy(@Nullable Entry entry, Duration time, int length) {
        return entry == null
                || entry.terms().last() < length
                || (entry.status() != Status.PROVED && Math.round(entry.seconds() * 1e9) < time.toNanos())
                || !shelf.has(entry);
    }

    private synchronized @Nullable Entry entry(PatternClass patternClass) {
        return entries.get(patternClass);
    }

    private Entry study(Investigator investigator, PatternClass patternClass, Budget budget) {
        Entry old = entry(patternClass);
        Terms known = old == null ? Terms.of(List.of()) : old.terms();
        Study study = investigator.study(patternClass, known, budget, status -> {});
        // A study that the budget cut short has not had its time.
        budget.check();
        Entry fresh = Entry.of(study, investigator.leastLength());
        if (old != null && old.outranks(fresh)) {
            return old.enlargedBy(fresh);
        }
        shelf.keep(fresh, study);
        return old == null ? fresh : fresh.enlargedBy(old);
    }

    private synchronized void record(Entry entry, int planned) {
        entries.put(entry.patternClass(), entry);
        if (System.nanoTime() - nextSave >= 0) {
            save();
        }
        done++;
        shelf.finished(entry, done, planned);
    }

    private synchronized Atlas save() {
        long start = System.nanoTime();
        Atlas atlas = new Atlas(family, classes.size(), new ArrayList<>(entries.values()));
        shelf.save(atlas);
        long end = System.nanoTime();
        nextSave = end + SAVE_PAUSE * (end - start);
        return atlas;
    }
}
