/** Fields of algebraic series, and polynomials and rational functions over them. */
@NullMarked
@Internal
package org.involute.algebra.field;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
