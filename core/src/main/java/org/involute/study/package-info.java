/** What combines the rest: from a class to all that can be found out about it. */
@NullMarked
@Internal
package org.involute.study;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
