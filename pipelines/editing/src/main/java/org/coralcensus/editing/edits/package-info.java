/** Saves people's edits to a study as they are made, and says what is left to do. Internal. */
@NullMarked
package org.coralcensus.editing.edits;

import org.jspecify.annotations.NullMarked;
