/** Integral projection models, after Elahi et al. (2016). Internal. */
@NullMarked
package org.coralcensus.demography.ipm;

import org.jspecify.annotations.NullMarked;
