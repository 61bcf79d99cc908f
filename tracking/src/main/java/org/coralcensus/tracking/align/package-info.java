/** Choosing, checking and chaining alignments, and carrying scale along them. Internal. */
@NullMarked
package org.coralcensus.tracking.align;

import org.jspecify.annotations.NullMarked;
