/** {@code model ipm} and {@code model allometry}, after Elahi et al. (2016). Internal. */
@NullMarked
package org.coralcensus.models.ipm;

import org.jspecify.annotations.NullMarked;
