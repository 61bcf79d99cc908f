/** Measures outlining and proposals, on real photos and on a simulated reef. */
@NullMarked
package org.coralcensus.bench.outlining;

import org.jspecify.annotations.NullMarked;
