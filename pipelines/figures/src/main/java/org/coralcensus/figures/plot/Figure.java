package org.coralcensus.figures.plot;

import java.util.List;
import java.util.stream.Stream;

/** A chart: two axes, and layers drawn in order. With no data it is an empty frame. */
public record Figure(String title, Axis x, Axis y, List<Layer> layers) {
  public Figure {
    layers = List.copyOf(layers);
  }

  public static Figure of(String title, Axis x, Axis y, Layer... layers) {
    return new Figure(title, x, y, List.of(layers));
  }

  public Figure with(Layer layer) {
    return new Figure(title, x, y, Stream.concat(layers.stream(), Stream.of(layer)).toList());
  }

  /** A whole SVG document, which can also stand inside HTML as it is: it defines no ids. */
  public String svg() {
    return new FigureLayout(this).draw();
  }
}
