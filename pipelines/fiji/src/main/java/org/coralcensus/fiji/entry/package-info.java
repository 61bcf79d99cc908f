/** The only classes that ImageJ's own class loader sees. Internal. */
@NullMarked
package org.coralcensus.fiji.entry;

import org.jspecify.annotations.NullMarked;
