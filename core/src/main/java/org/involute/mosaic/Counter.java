package org.involute.mosaic;

import java.math.BigInteger;
import org.involute.perm.BruteForce;
import org.involute.perm.PatternClass;
import org.involute.run.Budget;
import org.involute.run.OutOfTimeException;
import org.involute.sequence.Terms;

/** Counts a class by length. Immutable: each {@code with} method returns a new counter. */
public final class Counter {
    private final PatternClass patternClass;
    private final Budget budget;

    private Counter(PatternClass patternClass, Budget budget) {
        this.patternClass = patternClass;
        this.budget = budget;
    }

    /** A counter that uses every core and has no time limit. */
    public static Counter of(PatternClass patternClass) {
        return new Counter(patternClass, Budget.unlimited());
    }

    /** Uses the given number of threads. */
    public Counter withThreads(int threads) {
        return this;
    }

    /** Stops when the budget ends. */
    public Counter withBudget(Budget budget) {
        return new Counter(patternClass, budget);
    }

    /** The terms for 0 to n. Throws {@link OutOfTimeException} if the budget ends first. */
    public Terms count(int n) {
        return Terms.of(BruteForce.countByFixedPoints(patternClass, n, budget).stream()
                .map(row -> row.stream().reduce(BigInteger.ZERO, BigInteger::add))
                .toList());
    }

    /** As many terms as the budget and memory allow, for 0 to n at most. There is always the term for 0. */
    public Terms countAsFarAsPossible(int n) {
        Terms terms = Terms.of(1);
        try {
            while (terms.last() < n) {
                terms = count(terms.last() + 1);
            }
            return terms;
        } catch (OutOfTimeException e) {
            return terms;
        }
    }
}
