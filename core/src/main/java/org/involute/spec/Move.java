package org.involute.spec;

import java.util.List;
import org.involute.run.Stable;

/** What a rule is derived from: the name of a strategy, and its arguments. */
@Stable
public record Move(String strategy, List<Integer> arguments) {
    /** The move of {@link Rule#tracking}. */
    public static final Move TRACK = new Move("track", List.of());

    public Move {
        arguments = List.copyOf(arguments);
    }
}
