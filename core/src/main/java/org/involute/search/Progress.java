package org.involute.search;

import java.util.Locale;
import org.involute.run.Stable;

/**
 * How far a search has got.
 *
 * @param sets the distinct sets met
 * @param expanded those that strategies were applied to
 * @param rules the rules found
 * @param work the deterministic clock by which plans take turns
 */
@Stable
public record Progress(long sets, long expanded, long rules, long work) {
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%,d sets met, %,d expanded, %,d rules", sets, expanded, rules);
    }
}
