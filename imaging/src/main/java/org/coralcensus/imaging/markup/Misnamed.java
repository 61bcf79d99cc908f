package org.coralcensus.imaging.markup;

import org.coralcensus.imaging.outline.Drawing;

/** A drawing that could not be understood, and so is neither a mark nor a colony. */
public record Misnamed(Drawing drawing, String problem, String remedy) {}
