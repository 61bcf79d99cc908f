/** The window in which people check and correct links and fates. Internal. */
@NullMarked
package org.coralcensus.fiji.review;

import org.jspecify.annotations.NullMarked;
