/**
 * Population models for scripts, on plain arrays. A quantity that the data cannot give throws an
 * {@link java.lang.ArithmeticException} whose message begins "undefined, because".
 */
@NullMarked
package org.coralcensus.demography.api;

import org.jspecify.annotations.NullMarked;
