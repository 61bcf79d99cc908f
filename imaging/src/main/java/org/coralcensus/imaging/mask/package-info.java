/** Turns masks into outlines: label images, COCO files and thresholded maps. Internal. */
@NullMarked
package org.coralcensus.imaging.mask;

import org.jspecify.annotations.NullMarked;
