/** Coordinate systems, and where a mosaic lies in one. Internal. */
@NullMarked
package org.coralcensus.imaging.map;

import org.jspecify.annotations.NullMarked;
