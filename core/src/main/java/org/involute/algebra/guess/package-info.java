/** Fits rational, algebraic and D-finite equations to terms. */
@NullMarked
@Internal
package org.involute.algebra.guess;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
