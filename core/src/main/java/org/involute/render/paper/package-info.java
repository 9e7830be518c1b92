/** The page of {@code reproduce}. */
@NullMarked
@Internal
package org.involute.render.paper;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
