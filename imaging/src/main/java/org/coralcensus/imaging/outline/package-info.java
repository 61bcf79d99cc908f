/** Shapes drawn on photos, and the files that hold them. Internal. */
@NullMarked
package org.coralcensus.imaging.outline;

import org.jspecify.annotations.NullMarked;
