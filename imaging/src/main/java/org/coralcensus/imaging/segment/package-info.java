/** Turns boxes, loops, clicks and last year's outlines into colony outlines. Internal. */
@NullMarked
package org.coralcensus.imaging.segment;

import org.jspecify.annotations.NullMarked;
