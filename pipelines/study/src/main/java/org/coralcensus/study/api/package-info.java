/**
 * The public interface for running a study. Faults in the input throw {@link
 * org.coralcensus.imaging.InputException}.
 */
@NullMarked
package org.coralcensus.study.api;

import org.jspecify.annotations.NullMarked;
