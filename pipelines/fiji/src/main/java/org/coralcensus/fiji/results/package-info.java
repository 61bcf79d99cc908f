/** Shows results as ImageJ's tables and plots. Internal. */
@NullMarked
package org.coralcensus.fiji.results;

import org.jspecify.annotations.NullMarked;
