/** One photo in an ImageJ window, with the tools to outline it. Internal. */
@NullMarked
package org.coralcensus.fiji.photo;

import org.jspecify.annotations.NullMarked;
