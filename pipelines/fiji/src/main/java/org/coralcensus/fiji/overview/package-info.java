/** The window that lists a study's photos and what each needs. Internal. */
@NullMarked
package org.coralcensus.fiji.overview;

import org.jspecify.annotations.NullMarked;
