/** Aligns photos by the shadows of the relief, which outlast the colours of the reef. Internal. */
@NullMarked
package org.coralcensus.tracking.pixels;

import org.jspecify.annotations.NullMarked;
