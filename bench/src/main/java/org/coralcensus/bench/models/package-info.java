/** Measures the population models. */
@NullMarked
package org.coralcensus.bench.models;

import org.jspecify.annotations.NullMarked;
