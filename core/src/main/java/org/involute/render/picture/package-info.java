/** Vector pictures that are drawn once and written as SVG or TikZ, and the plots of permutations. */
@NullMarked
@Internal
package org.involute.render.picture;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
