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

    /**
     * What a child must track to account for some images: the distinct ones, or the pieces into which they cut each
     * other if those are fewer.
     */
    public static long[] needed(long[] images) {
        long[] distinct = distinct(images);
        long[] pieces = new long[distinct.length];
        long left = 0;
        for (long statistic : distinct) {
            left |= statistic;
        }
        for (int count = 0; count < distinct.length - 1 && left != 0; count++) {
            pieces[count] = left;
            for (long statistic : distinct) {
                pieces[count] &= (statistic & Long.lowestOneBit(left)) == 0 ? ~statistic : statistic;
            }
            left &= ~pieces[count];
        }
        return left == 0 ? distinct(pieces) : distinct;
    }

    /** Whether every image is a statistic of the child, or a sum of some. */
    static boolean covers(long[] images, long[] childTracked) {
        return Arrays.stream(images).allMatch(image -> image == 0 || summands(image, childTracked) != 0);
    }

    /** For each statistic of the child, the variables of the parent, as bits, whose images have it as a summand. */
    static List<Integer> arguments(long[] images, long[] childTracked) {
        List<Integer> arguments = new ArrayList<>();
        for (int statistic = 0; statistic < childTracked.length; statistic++) {
            int variables = 0;
            for (int i = 0; i < images.length; i++) {
                variables |= (summands(images[i], childTracked) >> statistic & 1) << i;
            }
            arguments.add(variables);
        }
        return arguments;
    }

    /** The indices, as bits, of disjoint statistics that add up to an image, or 0 if there are none. */
    private static int summands(long image, long[] statistics) {
        for (int i = 0; image != 0 && i < statistics.length; i++) {
            if (statistics[i] == image) {
                return 1 << i;
            }
        }
        for (int i = 0; i < statistics.length; i++) {
            if ((statistics[i] & Long.lowestOneBit(image)) != 0 && (statistics[i] & ~image) == 0) {
                int others = summands(image & ~statistics[i], statistics);
                if (others != 0) {
                    return others | 1 << i;
                }
            }
        }
        return 0;
    }
}
