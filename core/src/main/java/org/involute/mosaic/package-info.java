/** Slot states and the layered count. */
@NullMarked
@Internal
package org.involute.mosaic;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
