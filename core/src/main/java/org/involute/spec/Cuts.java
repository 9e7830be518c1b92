package org.involute.spec;

import org.involute.run.Stable;

/**
 * The ways in which a fusion shares the amount k of the fused part between two parts of the parent: all k + 1, less the
 * one that leaves an occupied side empty. If both sides are occupied, the child must have no member with k = 0.
 */
@Stable
public record Cuts(int leftPart, int rightPart, boolean leftOccupied, boolean rightOccupied) {
    /** The least amount on the left. */
    int first() {
        return leftOccupied ? 1 : 0;
    }

    /** The greatest amount on the left. */
    int last(int k) {
        return rightOccupied ? k - 1 : k;
    }

    /** The variables, as bits, whose statistics cover one side and not the other. */
    int side(long[] tracked, boolean left) {
        int covered = left ? leftPart : rightPart;
        int other = left ? rightPart : leftPart;
        int variables = 0;
        for (int i = 0; i < tracked.length; i++) {
            variables |= (int) (tracked[i] >>> covered & ~(tracked[i] >>> other) & 1) << i;
        }
        return variables;
    }

    /** The variables that multiply the child counted as all left, or as all right, in the geometric sum. */
    int coefficient(long[] tracked, boolean left) {
        return side(tracked, left ? !rightOccupied : leftOccupied);
    }
}
