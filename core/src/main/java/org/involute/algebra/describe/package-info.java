/** From an algebraic series to its closed form, recurrence, growth rate and asymptotic form. */
@NullMarked
@Internal
package org.involute.algebra.describe;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
