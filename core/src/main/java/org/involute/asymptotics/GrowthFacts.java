package org.involute.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.involute.perm.Kind;
import org.involute.perm.PatternClass;
import org.involute.perm.Permutation;
import org.involute.run.Stable;

/**
 * What the basis alone proves about the growth of a class, by Propositions 2.1 and 2.2 of Bóna, Homberger, Pantone and
 * Vatter, <i>Pattern-avoiding involutions: exact and asymptotic enumeration</i> (arXiv:1310.7003).
 *
 * @param properGrowthRate whether a(n)^(1/n) is known to converge (over even n, for matchings); false means not known
 * @param squareRootBound whether the upper growth rate is known to be at least the square root of that of the permutations
 *     with the same forbidden patterns
 * @param statements each result, or why it does not apply, in a sentence
 */
@Stable
public record GrowthFacts(boolean properGrowthRate, boolean squareRootBound, List<String> statements) {
    private static final String SOURCE = " of Bóna, Homberger, Pantone and Vatter";

    public GrowthFacts {
        statements = List.copyOf(statements);
    }

    public static GrowthFacts of(PatternClass c) {
        List<Permutation> patterns = c.forbidden();
        if (patterns.isEmpty()) {
            return new GrowthFacts(false, false, List.of("Nothing is forbidden, so the growth is factorial."));
        }
        List<Permutation> sums =
                patterns.stream().filter(p -> !p.isSumIndecomposable()).toList();
        List<Permutation> skewSums =
                patterns.stream().filter(p -> !p.isSkewIndecomposable()).toList();
        List<String> statements = new ArrayList<>();
        if (c.kind() == Kind.PERMUTATIONS) {
            boolean proper = sums.isEmpty() || skewSums.isEmpty();
            statements.add(
                    proper
                            ? "Every pattern is " + (sums.isEmpty() ? "sum" : "skew")
                                    + " indecomposable, so the counts are"
                                    + " supermultiplicative and the class has a proper growth rate (Arratia's argument)."
                            : sums.get(0) + " is a sum and " + skewSums.get(0)
                                    + " a skew sum, so Arratia's argument does"
                                    + " not show that the class has a proper growth rate.");
            return new GrowthFacts(proper, false, statements);
        }
        boolean matchings = c.kind() == Kind.MATCHINGS;
        statements.add(
                sums.isEmpty()
                        ? "Every pattern is sum indecomposable, so the class has a proper growth rate"
                                + (matchings ? " over even lengths (by the proof of" : " (") + (matchings ? " " : "")
                                + "Proposition 2.1" + SOURCE + ")."
                        : sums.get(0) + " is sum decomposable, so Proposition 2.1" + SOURCE
                                + " does not show that the class has a proper growth rate.");
        if (skewSums.isEmpty()) {
            // The skew sum of p and its inverse is a matching, and a skew indecomposable pattern lies in one half of
            // it.
            boolean asStated = patterns.size() == 1 && !matchings;
            statements.add(
                    "Every pattern is skew indecomposable, so the upper growth rate is at least the square root of"
                            + " the growth rate of the permutations avoiding "
                            + patterns.stream().map(Permutation::toString).collect(Collectors.joining(", "))
                            + (asStated ? " (" : " (by the proof of ") + "Proposition 2.2" + SOURCE + ").");
        } else {
            statements.add(
                    skewSums.get(0) + " is skew decomposable, so Proposition 2.2" + SOURCE + " gives no lower bound.");
        }
        return new GrowthFacts(sums.isEmpty(), skewSums.isEmpty(), statements);
    }
}
