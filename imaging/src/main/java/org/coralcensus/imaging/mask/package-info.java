/** Traces the edges of masks. Internal. */
@NullMarked
package org.coralcensus.imaging.mask;

import org.jspecify.annotations.NullMarked;
