package org.involute.search;

import java.util.List;
import java.util.function.ToIntFunction;
import org.involute.run.Stable;
import org.involute.spec.Strategy;

/**
 * Strategies that work together.
 *
 * @param reductions tried in order on every set; the first rule that one gives is the set's only rule. They recognise
 *     leaves, and simplify at no loss
 * @param shortcuts tried on the other sets, even well above the admitted weight, and preferred; they should give lighter sets
 * @param expansions tried on a set only once the search admits its weight
 * @param weight how unpromising a set is, at least 1. Only finitely many sets may lie below any bound
 */
@Stable
public record Pack<C, O>(
        String name,
        List<Strategy<C, O>> reductions,
        List<Strategy<C, O>> shortcuts,
        List<Strategy<C, O>> expansions,
        ToIntFunction<C> weight) {
    public Pack {
        reductions = List.copyOf(reductions);
        shortcuts = List.copyOf(shortcuts);
        expansions = List.copyOf(expansions);
    }
}
