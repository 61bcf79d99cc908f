/** Safe saving. Internal. */
@NullMarked
package org.coralcensus.imaging.files;

import org.jspecify.annotations.NullMarked;
