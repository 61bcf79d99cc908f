/** Following colonies through any number of surveys. Internal. */
@NullMarked
package org.coralcensus.tracking.identity;

import org.jspecify.annotations.NullMarked;
