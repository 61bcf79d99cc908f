/**
 * Numbers that may be undefined, their intervals, and the seeded bootstrap behind them. Internal.
 */
@NullMarked
package org.coralcensus.demography.estimate;

import org.jspecify.annotations.NullMarked;
