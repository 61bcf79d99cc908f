/** {@code model matrix}: size-class matrices from regressions or from counted moves. Internal. */
@NullMarked
package org.coralcensus.models.matrix;

import org.jspecify.annotations.NullMarked;
