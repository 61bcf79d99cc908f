package org.coralcensus.figures.plot;

/** The plotting area in its own pixels, with (0, 0) at the top left. */
record Panel(Ruler xRuler, Ruler yRuler, double width, double height) {
  double x(double value) {
    return xRuler.share(value) * width;
  }

  double y(double value) {
    return (1 - yRuler.share(value)) * height;
  }
}
