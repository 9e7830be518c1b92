/** The command line. One class per command: parse, call, print. */
@NullMarked
@Internal
package org.involute.cli;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
