/** Regressions and tests on plain arrays, which know nothing of colonies. Internal. */
@NullMarked
package org.coralcensus.demography.fit;

import org.jspecify.annotations.NullMarked;
