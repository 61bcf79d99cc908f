/**
 * Each photo's lens and found scale marks, and the making of profiles and corrected copies.
 * Internal.
 */
@NullMarked
package org.coralcensus.study.optics;

import org.jspecify.annotations.NullMarked;
