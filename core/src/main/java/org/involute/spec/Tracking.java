package org.involute.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Carries tracked statistics, one for each catalytic variable, from a parent down to its children.
 *
 * <p>Unions and products pass each statistic to the parts that it becomes. In a fusion let A be the product of the
 * variables that cover the left part alone, and B the same for the right. Summing over the k + 1 cuts gives
 * (A G<sub>A</sub> - B G<sub>B</sub>) / (A - B), where G<sub>A</sub> counts the child as if the fused part were all
 * left, and G<sub>B</sub> as if it were all right. So a fusion refers to its child twice and needs no new variable,
 * unless A = B: then the parent must first track its left part. A side that must be occupied changes only the two
 * coefficients.
 */
public final class Tracking {
    private Tracking() {}

    /** The number of references of a rule: one a child, and two to the child of a fusion. */
    public static int references(Rule<?, ?> rule) {
        return rule.kind() == RuleKind.FUSION ? 2 : rule.children().size();
    }

    /** The set that a reference is to. */
    public static <C> C target(Rule<C, ?> rule, int reference) {
        return child(rule, reference).set();
    }

    private static <C> Rule.Child<C> child(Rule<C, ?> rule, int reference) {
        return rule.children().get(rule.kind() == RuleKind.FUSION ? 0 : reference);
    }

    /** What each statistic of the parent becomes in a reference; 0 where nothing is left of it. */
    public static <C> long[] images(Domain<C, ?> domain, Rule<C, ?> rule, int reference, long[] tracked) {
        Rule.Child<C> child = child(rule, reference);
        long[] images = new long[tracked.length];
        for (int i = 0; i < tracked.length; i++) {
            long parts = tracked[i];
            if (rule.kind() == RuleKind.FUSION && reference == 1) {
                parts = (parts & ~(1L << rule.cuts().leftPart()))
                        | (parts >>> rule.cuts().rightPart() & 1) << rule.cuts().leftPart();
            }
            images[i] = domain.canonical(child.set(), child.preimage(parts));
        }
        return images;
    }

    /** The distinct statistics that are not 0, in order. */
    public static long[] distinct(long[] statistics) {
        long[] sorted = statistics.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (long statistic : sorted) {
            if (statistic != 0 && (count == 0 || sorted[count - 1] != statistic)) {
                sorted[count++] = statistic;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Whether the children of the rule can account for these statistics at all. */
    public static boolean carries(Rule<?, ?> rule, long[] tracked) {
        for (long statistic : tracked) {
            if (!rule.carries(statistic)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rule has an equation with these statistics: a fusion needs one that tells its sides apart. */
    public static boolean suffices(Rule<?, ?> rule, long[] tracked) {
        return rule.kind() != RuleKind.FUSION
                || rule.cuts().side(tracked, true) != rule.cuts().side(tracked, false);
    }

    /** For each statistic of the child, the variables of the parent, as bits, whose images it is. */
    static List<Integer> arguments(long[] images, long[] childTracked) {
        List<Integer> arguments = new ArrayList<>();
        int unused = -1;
        for (long statistic : childTracked) {
            int variables = 0;
            for (int i = 0; i < images.length; i++) {
                variables |= images[i] == statistic ? 1 << i : 0;
            }
            arguments.add(variables & unused);
            unused &= ~variables;
        }
        return arguments;
    }
}
