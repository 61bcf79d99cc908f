/** Reads what the models are fitted to: censuses, matrices and side tables. Internal. */
@NullMarked
package org.coralcensus.models.input;

import org.jspecify.annotations.NullMarked;
