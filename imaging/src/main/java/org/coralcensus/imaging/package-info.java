/** One photo: its pixels, lens, scale and outlines. Internal, except {@code api}. */
@NullMarked
package org.coralcensus.imaging;

import org.jspecify.annotations.NullMarked;
