/** Points, areas and maps of the plane. Internal. */
@NullMarked
package org.coralcensus.imaging.geometry;

import org.jspecify.annotations.NullMarked;
