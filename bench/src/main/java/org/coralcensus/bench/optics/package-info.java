/** Scores lens calibration and the finders of plates and frames. */
@NullMarked
package org.coralcensus.bench.optics;

import org.jspecify.annotations.NullMarked;
