/** Combinatorial Exploration for any domain. */
@NullMarked
@Internal
package org.involute.search;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
