/**
 * The Mosaic method as Bean, Guttmann and Pantone describe it in section 3.1, with tilings as states. It shares no code
 * with the slot engine, so that each checks the other.
 */
@NullMarked
@Internal
package org.involute.tiling.mosaic;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
