/** The parts of a report that several models share. Internal. */
@NullMarked
package org.coralcensus.study.model.describe;

import org.jspecify.annotations.NullMarked;
