/** Measures a lens, from chessboard photos or from lines that are straight in reality. Internal. */
@NullMarked
package org.coralcensus.imaging.calibration;

import org.jspecify.annotations.NullMarked;
