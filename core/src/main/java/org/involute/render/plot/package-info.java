/** Plots of series analysis, drawn as SVG and pgfplots with no display, fonts or graphics library. */
@NullMarked
@Internal
package org.involute.render.plot;

import org.involute.run.Internal;
import org.jspecify.annotations.NullMarked;
