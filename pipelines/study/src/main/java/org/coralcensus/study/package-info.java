/** The study folder, the run and the census report. Internal, except {@code api}. */
@NullMarked
package org.coralcensus.study;

import org.jspecify.annotations.NullMarked;
