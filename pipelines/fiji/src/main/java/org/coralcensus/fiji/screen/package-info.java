/** What all windows share: threads, widgets, pictures and the painting of outlines. Internal. */
@NullMarked
package org.coralcensus.fiji.screen;

import org.jspecify.annotations.NullMarked;
