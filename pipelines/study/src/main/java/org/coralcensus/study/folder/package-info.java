/**
 * A study's folder: its photo list, its decisions, and its photos made ready for tracking.
 * Internal.
 */
@NullMarked
package org.coralcensus.study.folder;

import org.jspecify.annotations.NullMarked;
