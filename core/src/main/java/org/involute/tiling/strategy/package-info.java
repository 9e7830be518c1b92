/** The strategies on tilings, one a class. */
@NullMarked
@Internal
package org.involute.tiling.strategy;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
