/** Growth, survival and recruitment as smooth functions of size. Internal. */
@NullMarked
package org.coralcensus.demography.vital;

import org.jspecify.annotations.NullMarked;
