/** The one reader of tables as people save them, and the one writer of CSV. Internal. */
@NullMarked
package org.coralcensus.study.table;

import org.jspecify.annotations.NullMarked;
