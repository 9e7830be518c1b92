/** The layered count of slot states on Apache Spark. */
@NullMarked
@Internal
package org.involute.spark;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
