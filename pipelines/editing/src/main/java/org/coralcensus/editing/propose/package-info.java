/**
 * Machine-made outlines in a study: making them, keeping them apart, and accepting them. Internal.
 */
@NullMarked
package org.coralcensus.editing.propose;

import org.jspecify.annotations.NullMarked;
