/** Pictures and pages: SVG, HTML, TikZ and plots. Text from users stays text in each. */
@NullMarked
@Internal
package org.involute.render;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
