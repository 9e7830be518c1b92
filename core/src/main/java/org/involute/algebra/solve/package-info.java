/** Proves the solution of a system: guesses it in a field of algebraic series, then verifies it exactly. */
@NullMarked
@Internal
package org.involute.algebra.solve;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
