/** Which outline of one photo is which in another. Internal. */
@NullMarked
package org.coralcensus.tracking.match;

import org.jspecify.annotations.NullMarked;
