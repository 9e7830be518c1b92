/** Gridded permutations, tilings and their normal form. */
@NullMarked
@Internal
package org.involute.tiling;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
