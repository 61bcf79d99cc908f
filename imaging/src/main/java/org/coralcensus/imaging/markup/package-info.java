/** What the names of drawn shapes mean. Internal. */
@NullMarked
package org.coralcensus.imaging.markup;

import org.jspecify.annotations.NullMarked;
