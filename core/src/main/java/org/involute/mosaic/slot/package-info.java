/** Slot states: what they are, their normal form, their keys and their transitions. */
@NullMarked
@Internal
package org.involute.mosaic.slot;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
