/**
 * What a projection matrix implies, after Caswell (2001). Rows are "to", columns "from". Internal.
 */
@NullMarked
package org.coralcensus.demography.matrix;

import org.jspecify.annotations.NullMarked;
