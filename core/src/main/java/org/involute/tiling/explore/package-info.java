/** From a class or a tiling to a checked specification, and its file. */
@NullMarked
@Internal
package org.involute.tiling.explore;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
