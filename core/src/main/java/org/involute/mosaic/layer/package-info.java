/** The layered count, and where its layers live: in memory, or on disk as checkpoints. */
@NullMarked
@Internal
package org.involute.mosaic.layer;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
