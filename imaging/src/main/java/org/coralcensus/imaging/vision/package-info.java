/** Loading OpenCV, and freeing what it allocates. Internal. */
@NullMarked
package org.coralcensus.imaging.vision;

import org.jspecify.annotations.NullMarked;
