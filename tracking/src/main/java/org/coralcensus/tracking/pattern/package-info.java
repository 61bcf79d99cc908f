/** Alignment by where the colonies are. Internal. */
@NullMarked
package org.coralcensus.tracking.pattern;

import org.jspecify.annotations.NullMarked;
