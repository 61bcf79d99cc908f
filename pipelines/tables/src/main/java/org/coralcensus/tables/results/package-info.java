/** Result folders that are published whole, with a record of what made them. Internal. */
@NullMarked
package org.coralcensus.tables.results;

import org.jspecify.annotations.NullMarked;
