/**
 * Populations in years that differ by chance: long-run growth, extinction, outside recruits.
 * Internal.
 */
@NullMarked
package org.coralcensus.demography.viability;

import org.jspecify.annotations.NullMarked;
