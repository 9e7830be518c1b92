/** What every computation shares: its time limit, its failures, and its files. */
@NullMarked
@Internal
package org.involute.run;

import org.jspecify.annotations.NullMarked;
