/** Tilings and proof trees, as pictures and as interactive HTML. */
@NullMarked
@Internal
package org.involute.render.tree;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
