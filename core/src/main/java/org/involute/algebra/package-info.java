/** Generating functions as results: immutable values. The subpackages guess, prove and describe them. */
@NullMarked
@Internal
package org.involute.algebra;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
