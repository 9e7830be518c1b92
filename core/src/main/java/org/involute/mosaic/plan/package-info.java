/** Small counts that choose the cheapest symmetry and predict what a large count will take. */
@NullMarked
@Internal
package org.involute.mosaic.plan;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
