/** The one reader of tables as people save them, and the one writer of CSV. Internal. */
@NullMarked
package org.coralcensus.tables.grid;

import org.jspecify.annotations.NullMarked;
