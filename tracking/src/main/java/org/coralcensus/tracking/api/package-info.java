/**
 * The public interface for following one plot. Faults in the input throw {@link
 * org.coralcensus.imaging.InputException}.
 */
@NullMarked
package org.coralcensus.tracking.api;

import org.jspecify.annotations.NullMarked;
