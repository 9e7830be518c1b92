/** Expression trees, and their printing. */
@NullMarked
@Internal
package org.involute.algebra.formula;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
