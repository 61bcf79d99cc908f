/** Small maps of numbers laid over parts of a photo, and a perceptron that weighs them. */
@NullMarked
package org.coralcensus.imaging.segment.grid;

import org.jspecify.annotations.NullMarked;
