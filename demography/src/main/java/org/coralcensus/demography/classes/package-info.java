/**
 * Matrices of size classes from a census: by regression (Su 2014) or by counting moves. Internal.
 */
@NullMarked
package org.coralcensus.demography.classes;

import org.jspecify.annotations.NullMarked;
