/** A study while it is open, kept up to date in the background. Internal. */
@NullMarked
package org.coralcensus.fiji.session;

import org.jspecify.annotations.NullMarked;
