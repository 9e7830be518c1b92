/** The summary and the page of a study, and the index of an atlas. */
@NullMarked
@Internal
package org.involute.render.study;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
