/** Lens distortion and its profiles. Internal. */
@NullMarked
package org.coralcensus.imaging.lens;

import org.jspecify.annotations.NullMarked;
