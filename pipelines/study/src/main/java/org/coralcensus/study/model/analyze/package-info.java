/** {@code model analyze}: matrices that the user already has. Internal. */
@NullMarked
package org.coralcensus.study.model.analyze;

import org.jspecify.annotations.NullMarked;
