/** Growth and survival that follow formulas, and the choice among candidates. Internal. */
@NullMarked
package org.coralcensus.demography.rates;

import org.jspecify.annotations.NullMarked;
