package org.coralcensus.imaging.outline;

import java.util.List;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;

/** The geometry of something drawn on a photo. */
public sealed interface Shape {
  /** The points as they were clicked. Empty for areas that have none, such as ovals and masks. */
  List<Pixel> vertices();

  Shape map(UnaryOperator<Pixel> move);

  /** A closed shape. {@code vertices} does not repeat its first point. */
  record Area(PixelRegion region, List<Pixel> vertices) implements Shape {
    public Area {
      vertices = List.copyOf(vertices);
    }

    public static Area of(PixelRegion region) {
      return new Area(region, List.of());
    }

    public static Area polygon(List<Pixel> vertices) {
      return new Area(PixelRegion.inside(vertices), vertices);
    }

    @Override
    public Area map(UnaryOperator<Pixel> move) {
      return new Area(region.map(move), vertices.stream().map(move).toList());
    }
  }

  /** A straight, segmented or freehand line. */
  record Line(List<Pixel> vertices) implements Shape {
    public Line {
      vertices = List.copyOf(vertices);
    }

    @Override
    public Line map(UnaryOperator<Pixel> move) {
      return new Line(vertices.stream().map(move).toList());
    }
  }

  /** One or more clicked points. */
  record Points(List<Pixel> vertices) implements Shape {
    public Points {
      vertices = List.copyOf(vertices);
    }

    @Override
    public Points map(UnaryOperator<Pixel> move) {
      return new Points(vertices.stream().map(move).toList());
    }
  }
}
