package org.involute.study;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.involute.algebra.GrowthRate;
import org.involute.algebra.Solution;
import org.involute.asymptotics.Analysis;
import org.involute.asymptotics.Estimate;
import org.involute.asymptotics.Singularity;
import org.involute.asymptotics.Verdict;
import org.involute.perm.PatternClass;
import org.involute.sequence.Terms;
import org.involute.tiling.explore.TilingSpecification;
import org.jspecify.annotations.Nullable;

/**
 * All that an {@link Investigator} found out about a class.
 *
 * @param time what the search was allowed
 * @param terms exact terms from n=0: counted, or from a proof, but never from a guess
 * @param solution null if there is neither a proof nor a guess
 * @param analysis null if the growth rate is proved, or the terms could not be analysed
 * @param obstacles why there is not more, as sentences
 */
public record Study(
        PatternClass patternClass,
        Duration time,
        Terms terms,
        @Nullable Solution solution,
        @Nullable TilingSpecification specification,
        @Nullable Analysis analysis,
        List<String> obstacles) {
    /** The approximants of fewer terms can agree on a singularity by accident. */
    private static final int LENGTH_FOR_ROUGH_GROWTH = 24;

    /** What is known of the generating function. */
    public enum Status {
        PROVED,
        GUESSED,
        OPEN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a statement rests on. */
    public enum Mark {
        PROVED,
        GUESSED,
        ESTIMATED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * The best value of the growth rate.
     *
     * @param error the scatter of an estimate, which is no bound; 0 for a value that follows from a generating function
     */
    public record Growth(double value, double error, Mark mark) {
        @Override
        public String toString() {
            return new Estimate(value, error).toString();
        }
    }

    public Study {
        obstacles = List.copyOf(obstacles);
    }

    public Status status() {
        return solution == null ? Status.OPEN : solution.isProved() ? Status.PROVED : Status.GUESSED;
    }

    /** The growth rate of the generating function, or else its estimate, or else null. */
    public @Nullable Growth growth() {
        GrowthRate exact = solution == null ? null : solution.growthRate();
        if (exact != null) {
            return new Growth(exact.value(), 0, status() == Status.PROVED ? Mark.PROVED : Mark.GUESSED);
        }
        Estimate mu = analysis == null ? null : analysis.verdict().mu();
        mu = mu != null ? mu : roughGrowth();
        return mu == null ? null : new Growth(mu.value(), mu.error(), Mark.ESTIMATED);
    }

    /**
     * Where the verdict gives no growth rate, that of the nearest positive singularity of the differential approximants.
     * It is right for a power law, and too low for a stretched exponential. Null if there is none, or a better value.
     */
    public @Nullable Estimate roughGrowth() {
        if (analysis == null
                || analysis.verdict().model() != Verdict.Model.UNDECIDED
                || analysis.verdict().mu() != null
                || terms.last() < LENGTH_FOR_ROUGH_GROWTH) {
            return null;
        }
        return analysis.singularities().stream()
                .filter(Singularity::isPositive)
                .min(Comparator.comparingDouble(Singularity::modulus))
                .map(Singularity::growthRate)
                .orElse(null);
    }
}
