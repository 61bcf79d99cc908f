/**
 * Formulas as in R: their grammar, the columns that they give, and predictions from them. Internal.
 */
@NullMarked
package org.coralcensus.demography.formula;

import org.jspecify.annotations.NullMarked;
