/** The census tables and their description. Internal. */
@NullMarked
package org.coralcensus.study.census;

import org.jspecify.annotations.NullMarked;
