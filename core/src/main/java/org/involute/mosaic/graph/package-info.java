/** The count that expands each slot state once, and then sums over paths. */
@NullMarked
@Internal
package org.involute.mosaic.graph;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
