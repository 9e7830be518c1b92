package org.involute.algebra.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.involute.algebra.Solution;
import org.involute.algebra.describe.Describer;
import org.involute.algebra.formula.Formulas;
import org.involute.algebra.guess.Guesser;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.system.EquationSystem;
import org.involute.algebra.system.SeriesSolution;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.run.NoResultException;
import org.jspecify.annotations.Nullable;

/** Solves a system of equations for its first unknown: with a proof if it can, and else by a guess from its terms. */
public final class SystemSolver {
    /** The note on a guess that {@link Solution#looksTranscendental}. */
    public static final String NOT_ALGEBRAIC =
            "No proof: only algebraic functions are proved, and the terms of none have this asymptotic form.";

    /** The share of the time that a proof may take. */
    private static final double PROOF_SHARE = 0.6;

    private static final Duration CONFIRMATION = Duration.ofSeconds(2);

    private static final int CHECKED_TERMS = 24;
    private static final int FIRST_GUESS = 30;
    private static final int LAST_GUESS = 1200;

    private SystemSolver() {}

    /**
     * Throws {@link BadInputException} if the system has no unique power series solution, and {@link NoResultException}
     * if there is neither a proof nor a guess.
     */
    public static Solution solve(EquationSystem system, Budget budget) {
        SeriesSolution series = new SeriesSolution(system, budget);
        List<String> notes = new ArrayList<>();
        if (system.definitions().get(0).parameters().size() > 1) {
            notes.add("F(x) is " + series.circuit().label(series.root()).text() + ".");
        }
        if (!series.assumedZeros().isEmpty()) {
            notes.add("The equations alone may have other solutions. This is the one that iteration from 0 gives, with "
                    + series.assumedZeros().entrySet().stream()
                            .map(zeros -> series.circuit().label(zeros.getKey()).text() + " = O("
                                    + Formulas.power(Formulas.X, zeros.getValue())
                                            .text() + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        Solution solution = series.catalyticVariables() > 1 ? transcendental(series, budget) : null;
        if (solution != null) {
            notes.add(NOT_ALGEBRAIC);
        } else {
            solution = prove(series, notes, budget);
        }
        return (solution != null ? solution : guess(series, String.join(" ", notes), budget)).withNotes(notes);
    }

    /** A guess from a few terms, if there is one that shows a proof to be out of reach. */
    private static @Nullable Solution transcendental(SeriesSolution series, Budget budget) {
        List<Rational> terms = terms(series, FIRST_GUESS, budget.share(1 - PROOF_SHARE));
        Solution fit = fit(terms, budget);
        return fit != null && fit.looksTranscendental() ? confirm(fit, terms, series, budget) : null;
    }

    private static @Nullable Solution prove(SeriesSolution series, List<String> notes, Budget budget) {
        Proof proof;
        try {
            Budget share = budget.share(PROOF_SHARE);
            series.continueWith(share);
            proof = SystemProver.prove(series, share);
        } catch (NoResultException e) {
            notes.add("No proof: " + e.getMessage() + ".");
            return null;
        } finally {
            series.continueWith(budget);
        }
        proof.series().field().continueWith(budget);
        if (!proof.series().terms(CHECKED_TERMS).equals(series.terms(CHECKED_TERMS))) {
            throw new IllegalStateException("a proved series differs from the system's terms");
        }
        return Describer.describe(
                proof.series(),
                Solution.Status.PROVED,
                new Solution.Evidence("an exact solution of the system", 0, 0),
                proof.steps(),
                budget);
    }

    /** Guesses from more and more terms. */
    private static Solution guess(SeriesSolution series, String notes, Budget budget) {
        int tried = 0;
        for (int count = FIRST_GUESS; tried < LAST_GUESS; count = Math.min(LAST_GUESS, count + count / 2)) {
            List<Rational> terms = terms(series, count, budget);
            Solution fit = fit(terms, budget);
            fit = fit == null ? null : confirm(fit, terms, series, budget);
            if (fit != null) {
                return fit;
            }
            if (terms.isEmpty() || budget.expired()) {
                break;
            }
            tried = count;
        }
        throw new NoResultException("no generating function was found. " + notes
                + (tried == 0
                        ? " There are too few terms for a guess."
                        : " No guess fits the first " + tried + " terms.")
                + (budget.expired() ? " A longer --timeout may help." : ""));
    }

    private static @Nullable Solution fit(List<Rational> terms, Budget budget) {
        return Guesser.guess(terms, EnumSet.allOf(Solution.Type.class), Guesser.SPARE_TERMS, budget)
                .solution();
    }

    /** Holds a fit against as many more terms as a moment gives. */
    private static @Nullable Solution confirm(
            Solution fit, List<Rational> known, SeriesSolution series, Budget budget) {
        Budget moment = budget.share(PROOF_SHARE).atMost(CONFIRMATION);
        List<Rational> most = known;
        for (List<Rational> more = known; !more.isEmpty() && more.size() <= LAST_GUESS; ) {
            more = terms(series, most.size() + most.size() / 2, moment);
            most = more.isEmpty() ? most : more;
        }
        return Guesser.confirm(fit, known.size(), most, budget);
    }

    /** So many terms; none if time or memory runs out. */
    private static List<Rational> terms(SeriesSolution series, int count, Budget limit) {
        try {
            series.continueWith(limit);
            return series.terms(count);
        } catch (NoResultException outOfTimeOrMemory) {
            return List.of();
        }
    }
}
