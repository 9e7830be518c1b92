/** The atlas: every class with a basis of one shape, studied, grouped by its terms and stored. */
@NullMarked
@Internal
package org.involute.study.atlas;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
