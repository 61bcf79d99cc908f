package org.coralcensus.fiji.photo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.Quadrilateral;
import org.coralcensus.imaging.outline.Shape;

/** How each kind of mark is drawn. */
enum MarkGesture {
  LINE("Drag along the known length. Check that the mark below gives its true length."),
  CORNERS("Click the four corners. Check that the mark below gives their true size."),
  POINT("Click the spot."),
  LOOP("Draw a loop around the area."),
  POINTS_ON_A_LINE("Click five points along something that is straight in reality.");

  static final List<String> NAMES =
      List.of(
          "scale 10 cm",
          "plate 10 cm",
          "frame 50x50 cm",
          "landmark A",
          "straight",
          "plot",
          "hidden",
          "rig",
          "empty");

  private final String help;

  MarkGesture(String help) {
    this.help = help;
  }

  static MarkGesture of(String mark) {
    return switch (mark.toLowerCase(Locale.ROOT).replaceFirst("(?s)\\P{L}.*", "")) {
      case "scale" -> LINE;
      case "plate", "frame" -> CORNERS;
      case "plot", "hidden", "rig" -> LOOP;
      case "straight" -> POINTS_ON_A_LINE;
      default -> POINT;
    };
  }

  String help() {
    return help;
  }

  boolean isDragged() {
    return this == LINE || this == LOOP;
  }

  /** The mark, once a drag's points or the clicks so far make one. */
  Optional<Shape> shapeOf(List<Pixel> points) {
    int needed = this == CORNERS ? 4 : this == POINTS_ON_A_LINE ? 5 : this == POINT ? 1 : 2;
    return points.size() < needed
        ? Optional.empty()
        : Optional.of(
            switch (this) {
              case LINE -> new Shape.Line(List.of(points.get(0), points.get(points.size() - 1)));
              case CORNERS -> Shape.Area.polygon(Quadrilateral.ordered(points).orElse(points));
              case POINT -> new Shape.Points(points);
              case LOOP -> Shape.Area.of(PixelRegion.inside(points));
              case POINTS_ON_A_LINE -> new Shape.Line(points);
            });
  }
}
