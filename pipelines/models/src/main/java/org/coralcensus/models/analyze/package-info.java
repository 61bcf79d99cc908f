/** {@code model analyze}: matrices that the user already has. Internal. */
@NullMarked
package org.coralcensus.models.analyze;

import org.jspecify.annotations.NullMarked;
