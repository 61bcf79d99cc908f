/** What tracking finds: sizes, fates and doubts. Internal. */
@NullMarked
package org.coralcensus.tracking.census;

import org.jspecify.annotations.NullMarked;
