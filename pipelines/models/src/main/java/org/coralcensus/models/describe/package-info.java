/** The parts of a report that several models share. Internal. */
@NullMarked
package org.coralcensus.models.describe;

import org.jspecify.annotations.NullMarked;
