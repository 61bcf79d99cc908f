/** {@code model growth}: radial growth and partial mortality, after Madin et al. Internal. */
@NullMarked
package org.coralcensus.models.growth;

import org.jspecify.annotations.NullMarked;
