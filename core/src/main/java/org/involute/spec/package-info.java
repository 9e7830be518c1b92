/** Combinatorial specifications of any domain: rules, productivity, counting, sampling and equations. */
@NullMarked
@Internal
package org.involute.spec;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
