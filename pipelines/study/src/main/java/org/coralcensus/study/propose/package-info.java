/**
 * Machine-made outlines in a study: making them, keeping them apart, and accepting them. Internal.
 */
@NullMarked
package org.coralcensus.study.propose;

import org.jspecify.annotations.NullMarked;
