package org.involute.mosaic.graph;

import org.jspecify.annotations.Nullable;

/**
 * A run of states with their transitions.
 *
 * @param depth the fewest points that reach each of them
 * @param first the number of the first in its partition
 * @param singles the moves that place one point
 * @param pairs the moves that place a point and its mirror image
 */
record Block(
        int depth,
        int partition,
        int first,
        int count,
        @Nullable Edges singles,
        @Nullable Edges pairs) {}
