/** Change in area as radial growth less partial mortality, after Madin et al. Internal. */
@NullMarked
package org.coralcensus.demography.growth;

import org.jspecify.annotations.NullMarked;
