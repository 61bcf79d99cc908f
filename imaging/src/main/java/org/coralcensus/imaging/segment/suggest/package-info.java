/** Carries colonies from one photo into another, judges whether they live, and finds new ones. */
@NullMarked
package org.coralcensus.imaging.segment.suggest;

import org.jspecify.annotations.NullMarked;
