package org.involute.spec;

import java.util.List;
import org.involute.run.Stable;
import org.jspecify.annotations.Nullable;

/**
 * A way to decompose sets. It holds no changing state, and a rule depends on nothing but the set and the arguments, so
 * that a stored rule can be derived again.
 */
@Stable
public interface Strategy<C, O> {
    /** The name under which files store its rules. */
    String name();

    /** The arguments worth trying on a set. By default the strategy takes none. */
    default List<List<Integer>> candidates(C set) {
        return List.of(List.of());
    }

    /** The work of one {@link #apply}, apart from making children, in units of the set's {@link Domain#effort}. */
    default int cost() {
        return 0;
    }

    /** The rule, or null if the strategy does not apply with these arguments, whatever they are. */
    @Nullable
    Rule<C, O> apply(C set, List<Integer> arguments);
}
