/** What a person's gestures do to one photo's outlines and proposals. Nothing here has a window. */
@NullMarked
package org.coralcensus.editing.outlining;

import org.jspecify.annotations.NullMarked;
