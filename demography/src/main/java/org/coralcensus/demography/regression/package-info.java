/** Regressions with any number of columns, and mixed models, on plain arrays. Internal. */
@NullMarked
package org.coralcensus.demography.regression;

import org.jspecify.annotations.NullMarked;
