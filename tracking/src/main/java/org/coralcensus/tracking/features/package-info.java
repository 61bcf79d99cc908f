/** Alignment by what the reef looks like. Internal. */
@NullMarked
package org.coralcensus.tracking.features;

import org.jspecify.annotations.NullMarked;
