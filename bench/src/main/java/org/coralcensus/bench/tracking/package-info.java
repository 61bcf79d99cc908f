/** Measures alignments and carried scales. */
@NullMarked
package org.coralcensus.bench.tracking;

import org.jspecify.annotations.NullMarked;
