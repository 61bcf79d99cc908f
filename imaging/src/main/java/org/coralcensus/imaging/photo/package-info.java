/** Opens photos and reads their EXIF data. Internal. */
@NullMarked
package org.coralcensus.imaging.photo;

import org.jspecify.annotations.NullMarked;
