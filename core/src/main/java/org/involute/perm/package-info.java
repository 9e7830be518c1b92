/** Permutations, bases, symmetries and brute force. */
@NullMarked
@Internal
package org.involute.perm;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
