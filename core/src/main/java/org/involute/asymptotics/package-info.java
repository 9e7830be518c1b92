/** Series analysis: ratios, fits, differential approximants and series extension. Nothing here is a proof of growth. */
@NullMarked
@Internal
package org.involute.asymptotics;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
