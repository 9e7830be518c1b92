package org.involute.perm;

import java.util.Locale;
import org.involute.run.Stable;

/** Which permutations a class is drawn from. */
@Stable
public enum Kind {
    /** Permutations that are their own inverse. */
    INVOLUTIONS,
    /** Involutions without fixed points. */
    MATCHINGS,
    /** All permutations. */
    PERMUTATIONS;

    /** Whether every member is its own inverse. */
    public boolean isSymmetric() {
        return this != PERMUTATIONS;
    }

    /** Whether a permutation is of this kind. */
    public boolean includes(Permutation p) {
        return this == PERMUTATIONS || (p.isInvolution() && (this == INVOLUTIONS || p.fixedPoints() == 0));
    }

    /** The name in lower case, as commands and files spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
