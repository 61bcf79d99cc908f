/** From pixels to centimetres. Internal. */
@NullMarked
package org.coralcensus.imaging.scale;

import org.jspecify.annotations.NullMarked;
