/** {@code model growth}: radial growth and partial mortality, after Madin et al. Internal. */
@NullMarked
package org.coralcensus.study.model.growth;

import org.jspecify.annotations.NullMarked;
