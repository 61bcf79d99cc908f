/** Saves people's edits to a study as they are made, and says what is left to do. Internal. */
@NullMarked
package org.coralcensus.study.editing;

import org.jspecify.annotations.NullMarked;
