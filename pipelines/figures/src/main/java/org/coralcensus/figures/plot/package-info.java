/**
 * Charts as SVG text. Internal.
 *
 * <p>Chart libraries for Java lay out text through AWT, which fails on a server without fonts and
 * gives other bytes with other fonts. Here text widths are estimated, so that a figure is the same
 * everywhere and costs no start-up time.
 */
@NullMarked
package org.coralcensus.figures.plot;

import org.jspecify.annotations.NullMarked;
