/** The built-in engine, which compares colour, texture and edges around a prompt. */
@NullMarked
package org.coralcensus.imaging.segment.cues;

import org.jspecify.annotations.NullMarked;
