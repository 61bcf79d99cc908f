/**
 * The public interface for measuring one photo. Faults in the input throw {@link
 * org.coralcensus.imaging.InputException}.
 */
@NullMarked
package org.coralcensus.imaging.api;

import org.jspecify.annotations.NullMarked;
