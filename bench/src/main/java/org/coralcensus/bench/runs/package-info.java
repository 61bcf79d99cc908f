/** Makes large studies, and times ImageJ on them. */
@NullMarked
package org.coralcensus.bench.runs;

import org.jspecify.annotations.NullMarked;
