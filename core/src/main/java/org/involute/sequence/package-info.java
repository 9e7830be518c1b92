/** Terms of a sequence, and reading and writing them. */
@NullMarked
@Internal
package org.involute.sequence;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
