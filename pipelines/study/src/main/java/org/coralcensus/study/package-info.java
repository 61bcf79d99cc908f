/** The study folder, its tables, the run, figures and reports. Internal, except {@code api}. */
@NullMarked
package org.coralcensus.study;

import org.jspecify.annotations.NullMarked;
