package org.involute.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.involute.algebra.Solution;
import org.involute.algebra.Solution.Step;
import org.involute.algebra.describe.Describer;
import org.involute.algebra.guess.Guess;
import org.involute.algebra.guess.Guesser;
import org.involute.algebra.poly.Rational;
import org.involute.algebra.solve.Proof;
import org.involute.algebra.solve.SystemProver;
import org.involute.algebra.system.EquationSystem;
import org.involute.algebra.system.SeriesSolution;
import org.involute.mosaic.Counter;
import org.involute.perm.PatternClass;
import org.involute.run.BadInputException;
import org.involute.run.Budget;
import org.involute.run.NoResultException;
import org.involute.run.OutOfTimeException;
import org.involute.sequence.Terms;
import org.involute.spec.FalseSpecificationException;
import org.involute.spec.Notation;
import org.involute.tiling.explore.Explorer;
import org.involute.tiling.explore.TilingSpecification;
import org.jspecify.annotations.Nullable;

/**
 * Goes from a class or a specification to its generating function: search, verify, solve, check against a count, and
 * failing that, guess from as many terms as there is time for. Immutable; any number may run at once.
 */
public final class ClassSolver {
    /** Each stage may take this share of the time that is left when it starts. */
    private static final double SEARCH_SHARE = 0.65;

    private static final double PROOF_SHARE = 0.8;
    private static final double TERMS_SHARE = 0.85;

    /** Guesses are made from these many terms, and then from half as many more each time. */
    private static final int FIRST_GUESS = 30;

    private static final int LAST_GUESS = 800;

    /** The lengths up to which every result is compared with the Mosaic method. */
    private static final int CHECKED_INVOLUTIONS = 16;

    private static final int CHECKED_PERMUTATIONS = 10;

    /**
     * What was found.
     *
     * @param solution null if there is neither a proof nor a guess
     * @param specification null if none was found or needed
     * @param terms the most exact terms that were computed on the way, from n=0; they never come from a guess
     * @param obstacles why there is no proof, and no guess, as sentences
     */
    public record Outcome(
            @Nullable Solution solution,
            @Nullable TilingSpecification specification,
            Terms terms,
            List<String> obstacles) {
        public Outcome {
            obstacles = List.copyOf(obstacles);
        }

        /** The solution, or else a {@link NoResultException} that gives the obstacles. */
        public Solution solutionOrThrow() {
            if (solution == null) {
                throw new NoResultException("no generating function was found. " + String.join(" ", obstacles));
            }
            return solution;
        }
    }

    private final @Nullable PatternClass patternClass;
    private final @Nullable TilingSpecification given;
    private final Budget budget;
    private final int threads;
    private final Consumer<String> listener;

    private ClassSolver(
            @Nullable PatternClass patternClass,
            @Nullable TilingSpecification given,
            Budget budget,
            int threads,
            Consumer<String> listener) {
        this.patternClass = patternClass;
        this.given = given;
        this.budget = budget;
        this.threads = threads;
        this.listener = listener;
    }

    /** A solver with one thread and no time limit. Give it one, unless the class is known to have a proof. */
    public static ClassSolver of(PatternClass patternClass) {
        return new ClassSolver(patternClass, null, Budget.unlimited(), 1, status -> {});
    }

    /** A solver that starts from a specification, and searches no further. */
    public static ClassSolver of(TilingSpecification specification) {
        return new ClassSolver(specification.patternClass(), specification, Budget.unlimited(), 1, status -> {});
    }

    public ClassSolver withBudget(Budget limit) {
        return new ClassSolver(patternClass, given, limit, threads, listener);
    }

    /** Counts with so many threads. Everything else runs on the calling thread. */
    public ClassSolver withThreads(int count) {
        return new ClassSolver(patternClass, given, budget, count, listener);
    }

    /** Reports what it is doing, in a few words, possibly very often. */
    public ClassSolver withListener(Consumer<String> status) {
        return new ClassSolver(patternClass, given, budget, threads, status);
    }

    /**
     * Running out of time gives an outcome without a solution.
     *
     * @throws FalseSpecificationException if a specification or a proved series disagrees with a count
     */
    public Outcome solve() {
        return new Run().solve();
    }

    /** The state of one call of {@link #solve}. */
    private final class Run {
        private final List<String> obstacles = new ArrayList<>();
        private @Nullable TilingSpecification specification = given;
        private Terms counted = Terms.of(List.of());
        private Terms terms = counted;

        Outcome solve() {
            Solution solution = null;
            try {
                if (patternClass != null) {
                    listener.accept("counting");
                    counted = counter(patternClass, budget)
                            .count(patternClass.kind().isSymmetric() ? CHECKED_INVOLUTIONS : CHECKED_PERMUTATIONS);
                    terms = counted;
                    specification = given != null ? given : search(patternClass);
                }
                solution = specification == null ? null : prove(specification);
                solution = solution != null ? solution : guess();
            } catch (OutOfTimeException e) {
                obstacles.add("Time ran out.");
            }
            return new Outcome(solution, specification, terms, obstacles);
        }

        private Counter counter(PatternClass counting, Budget limit) {
            return Counter.of(counting).withThreads(threads).withBudget(limit);
        }

        private @Nullable TilingSpecification search(PatternClass searched) {
            try {
                return Explorer.of(searched)
                        .withBudget(budget.share(SEARCH_SHARE))
                        .withListener(progress -> listener.accept("searching: " + progress))
                        .explore();
            } catch (FalseSpecificationException e) {
                throw e;
            } catch (NoResultException e) {
                obstacles.add("No proof: " + e.getMessage() + ".");
                return null;
            }
        }

        private @Nullable Solution prove(TilingSpecification found) {
            listener.accept("solving " + found.size() + " equations");
            Budget share = budget.share(PROOF_SHARE);
            Proof proof;
            try {
                found.checkAgainstBruteForce(found.bruteForceSize(), share);
                SeriesSolution series = new SeriesSolution(
                        EquationSystem.parse(found.equations().write(Notation.TEXT), "the specification"), share);
                checkAssumedZeros(found, series, share);
                proof = SystemProver.prove(series, share);
            } catch (FalseSpecificationException e) {
                throw e;
            } catch (NoResultException | BadInputException e) {
                obstacles.add("There is a specification, but no proof: " + e.getMessage() + ".");
                return null;
            }
            List<Step> steps = new ArrayList<>(
                    List.of(
                            Step.of(
                                    "Combinatorial Exploration gives a productive specification of " + found + " with "
                                            + found.size()
                                            + " rules. Each rule was derived by its strategy, and the counts of every tiling agree with brute force up to size "
                                            + found.bruteForceSize()
                                            + ". So the generating functions of its tilings solve the system below, and F0 is that of the class.")));
            steps.addAll(proof.steps());
            if (patternClass == null) {
                counted = found.terms(found.checkAgainstCount(budget), budget);
                terms = counted;
            }
            return describe(new Proof(proof.series(), steps), "a specification of " + found.size() + " rules");
        }

        /** Where the equations alone leave a choice, the tilings must be the solution that was chosen. */
        private void checkAssumedZeros(TilingSpecification found, SeriesSolution series, Budget limit) {
            int most = series.assumedZeros().values().stream()
                    .max(Integer::compare)
                    .orElse(0);
            List<Terms> counts = most == 0 ? List.of() : found.rules().termsOfEveryNode(most - 1, limit);
            series.assumedZeros().forEach((gate, zeros) -> {
                String unknown = series.circuit().label(gate).name();
                if (counts.get(Integer.parseInt(unknown.substring(1))).upTo(zeros - 1).values().stream()
                        .anyMatch(term -> term.signum() != 0)) {
                    throw new NoResultException("its equations do not determine " + unknown);
                }
            });
        }

        private Solution describe(Proof proof, String method) {
            proof.series().field().continueWith(budget);
            requireAgreement(proof.series().terms(counted.size()));
            listener.accept("finding the growth rate");
            return Describer.describe(
                    proof.series(),
                    Solution.Status.PROVED,
                    new Solution.Evidence(method, 0, counted.size()),
                    proof.steps(),
                    budget);
        }

        private void requireAgreement(List<Rational> first) {
            if (!first.equals(counted.values().stream().map(Rational::of).toList())) {
                throw new FalseSpecificationException(
                        "the result starts " + first + ", but counting gives " + counted.values());
            }
        }

        /** Takes terms from the specification if there is one, and else from the Mosaic method. */
        private @Nullable Solution guess() {
            Budget share = budget.share(TERMS_SHARE);
            TilingSpecification found = specification;
            PatternClass counting = patternClass;
            IntFunction<Terms> source = n -> found != null
                    ? found.terms(n, share)
                    : counting == null ? terms : counter(counting, share).countAsFarAsPossible(n);
            boolean more = true;
            for (int n = FIRST_GUESS; more && n <= LAST_GUESS; n += n / 2) {
                listener.accept("no proof; counting to " + n + " for a guess");
                try {
                    Terms next = source.apply(n);
                    terms = next.size() > terms.size() ? next : terms;
                } catch (NoResultException outOfTimeOrMemory) {
                    more = false;
                }
                more &= terms.last() >= n;
                requireAgreement(terms.values().subList(0, counted.size()).stream()
                        .map(Rational::of)
                        .toList());
                Guess guess = Guesser.guess(terms, budget);
                Solution fit = guess.solution();
                if (fit != null) {
                    List<String> notes = new ArrayList<>(obstacles);
                    notes.addAll(fit.notes());
                    Solution.Evidence evidence = fit.evidence();
                    return fit.with(
                            new Solution.Evidence(
                                    evidence.method(),
                                    evidence.spareTerms(),
                                    found == null ? terms.size() : counted.size()),
                            fit.steps(),
                            notes);
                }
            }
            obstacles.add("No guess fits the terms up to n=" + terms.last() + ".");
            return null;
        }
    }
}
