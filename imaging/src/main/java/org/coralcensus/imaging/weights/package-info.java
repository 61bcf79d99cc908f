/** The pretrained networks' published files: where they are kept, and how they are fetched. */
@NullMarked
package org.coralcensus.imaging.weights;

import org.jspecify.annotations.NullMarked;
