package org.coralcensus.imaging.markup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.Quadrilateral;
import org.coralcensus.imaging.outline.Attributes;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.text.BadValueException;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.imaging.text.Spelling;
import org.locationtech.jts.geom.Coordinate;

/** Reads the names of marks, and catches near misses before they are counted as colonies. */
final class MarkName {
  private static final List<String> MEASURES = List.of("scale", "plate", "frame");

  private static final Pattern WORD_THEN_REST =
      Pattern.compile("(\\p{L}*)[ _:=-]*(.*)", Pattern.DOTALL);
  private static final Pattern HAS_LENGTH = Pattern.compile("(?i)\\d ?(mm|cm|m)\\b");

  private MarkName() {}

  /** Empty for a colony. */
  static Optional<Mark> read(Drawing drawing, RepeatedNames names) {
    String name = RepeatedNames.plain(drawing.name());
    String word = part(name, 1).toLowerCase(Locale.ROOT);
    String rest = part(name, 2);
    Shape shape = drawing.shape();
    if (word.startsWith("landmark") && !word.equals("landmarks")) {
      String label =
          names.identifying(drawing.name()).substring("landmark".length()).replaceAll("[ _:#]", "");
      return Optional.of(
          landmark(
              label.isEmpty() ? drawing.name().strip().substring("landmark".length()) : label,
              shape));
    }
    // "Plate coral" and "Plate Montipora" are colonies.
    boolean describesColony =
        shape instanceof Shape.Area
            && word.equals("plate")
            && rest.matches("\\p{L}{3}.*")
            && !HAS_LENGTH.matcher(rest).find();
    return Optional.ofNullable(
        switch (describesColony ? "" : word) {
          case "scale" -> scale(rest, shape);
          case "plate", "frame" -> rectangle(word, rest, drawing);
          case "straight" -> straight(shape);
          case "plot" -> new Mark.PlotArea(area(word, shape));
          case "hidden" -> new Mark.Hidden(area(word, shape));
          case "rig" ->
              new Mark.Rig(shape instanceof Shape.Line line ? along(line) : area(word, shape));
          case "empty" -> new Mark.Empty();
          default -> {
            refuseNearMiss(word, rest, shape);
            yield null;
          }
        });
  }

  private static String part(String name, int group) {
    Matcher parts = WORD_THEN_REST.matcher(name);
    return parts.matches() ? parts.group(group) : "";
  }

  private static void refuseNearMiss(String word, String rest, Shape shape) {
    boolean measures = HAS_LENGTH.matcher(rest).find();
    if ((word.isEmpty() && !measures) || rest.contains("#")) {
      return;
    }
    // Most shapes are colonies with ordinary names, so look closely only at words that are close.
    List<String> close =
        Attributes.MARK_WORDS.stream()
            .filter(
                keyword ->
                    Math.abs(keyword.length() - word.length()) <= 2
                        && word.chars().filter(letter -> keyword.indexOf(letter) < 0).count() <= 2)
            .toList();
    if (!measures && close.isEmpty()) {
      return;
    }
    String meant = Spelling.nearest(word, measures ? MEASURES : close).orElseThrow();
    int edits = Spelling.edits(word, meant);
    boolean slip =
        shape instanceof Shape.Area ? edits == 1 && slipInAreaName(word, meant) : edits <= 2;
    boolean drawnLikeMark = !shape.vertices().isEmpty() && shape.vertices().size() <= 4;
    if (slip || (measures && (edits <= 2 || drawnLikeMark || word.isEmpty()))) {
      throw new BadValueException(
          "is not the name of a mark, and was not counted as a colony",
          "Did you mean `"
              + (meant + " " + rest).strip()
              + "`? Rename it; if it is a colony, give it a longer name or a #tag");
    }
  }

  /** Four-letter taxon codes lie one letter from the short keywords: PLAT and PLOB are corals. */
  private static boolean slipInAreaName(String word, String meant) {
    boolean sameLetters =
        word.chars()
            .boxed()
            .collect(Collectors.toSet())
            .equals(meant.chars().boxed().collect(Collectors.toSet()));
    return !meant.equals("plate") && (meant.length() > 4 || sameLetters);
  }

  private static Mark scale(String length, Shape shape) {
    double cm =
        Lengths.centimetres(length)
            .orElseThrow(
                () ->
                    new BadValueException(
                        "gives no clear length with a unit",
                        "Name it as in `scale 25 cm`, in mm, cm or m"));
    List<Pixel> ends = shape.vertices();
    boolean line =
        shape instanceof Shape.Line || (shape instanceof Shape.Points && ends.size() == 2);
    if (!line || ends.size() < 2 || ends.get(0).equals(ends.get(ends.size() - 1))) {
      throw new BadValueException("is not a line between two points", "Draw it with the line tool");
    }
    return new Mark.ScaleLine(ends, cm);
  }

  private static Mark rectangle(String word, String size, Drawing drawing) {
    List<Double> sides = Lengths.sidesCm(size);
    if (sides.isEmpty()) {
      throw new BadValueException(
          "gives no clear size with a unit",
          "Name it as in `" + word + " 10 cm` or `" + word + " 50x25 cm`");
    }
    List<Pixel> corners =
        Quadrilateral.ordered(drawing.shape().vertices())
            .orElseThrow(
                () ->
                    new BadValueException(
                        "does not have the four corners of a rectangle",
                        "Redraw it with the polygon tool, one click on each corner"));
    return new Mark.KnownRectangle(
        corners, sides.get(0), sides.get(sides.size() - 1), word.equals("frame"), drawing.source());
  }

  private static Mark landmark(String label, Shape shape) {
    String name = label.toLowerCase(Locale.ROOT);
    if (shape instanceof Shape.Area area && !area.region().isEmpty()) {
      return new Mark.Landmark(name, area.region().centroid());
    }
    if (shape.vertices().size() != 1) {
      throw new BadValueException(
          "is not a single point", "Mark each landmark as a point with a name of its own");
    }
    return new Mark.Landmark(name, shape.vertices().get(0));
  }

  private static Mark straight(Shape shape) {
    if (shape instanceof Shape.Area || shape.vertices().size() < 3) {
      throw new BadValueException(
          "needs three or more points along a line", "Draw it with the segmented line tool");
    }
    return new Mark.Straight(shape.vertices());
  }

  private static PixelRegion area(String word, Shape shape) {
    if (shape instanceof Shape.Area area && !area.region().isEmpty()) {
      return area.region();
    }
    throw new BadValueException("encloses no area", "Draw `" + word + "` as a closed shape");
  }

  /** A string is easier to mark as a line than to outline. */
  private static PixelRegion along(Shape.Line line) {
    Coordinate[] path = line.vertices().stream().map(Pixel::coordinate).toArray(Coordinate[]::new);
    return path.length < 2
        ? PixelRegion.EMPTY
        : PixelRegion.repaired(PixelRegion.FACTORY.createLineString(path).buffer(2, 2));
  }
}
