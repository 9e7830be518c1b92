/** Systems of functional equations: their text, their circuits, and their power series solutions. */
@NullMarked
@Internal
package org.involute.algebra.system;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
