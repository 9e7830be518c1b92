package org.involute.search;

import org.involute.run.Stable;
import org.involute.spec.Specification;

/**
 * One line of attack. A search runs several in turns.
 *
 * @param variables the most catalytic variables that an equation may have
 * @param share its part of the work, relative to the other plans
 */
@Stable
public record Plan<C, O>(Pack<C, O> pack, int variables, int share) {
    public Plan {
        if (variables < 0 || variables > Specification.MAX_VARIABLES || share < 1) {
            throw new IllegalArgumentException(
                    "a plan has 0 to " + Specification.MAX_VARIABLES + " variables and a positive share");
        }
    }
}
