package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;

/** Writes GeoJSON with one feature to a line, so that edits show plainly under version control. */
final class GeoJsonWriter {
  static final String VERSION_KEY = "coralcensus_format";
  static final int VERSION = 1;

  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d+)?");

  private GeoJsonWriter() {}

  /** Without a system, the coordinates are pixels. */
  static String text(List<Drawing> drawings, Optional<CoordinateSystem> system) {
    String crs =
        system
            .map(
                known ->
                    ",\"crs\":{\"type\":\"name\",\"properties\":{\"name\":"
                        + quoted(known.identifier())
                        + "}}")
            .orElse("");
    String start =
        "{\"type\":\"FeatureCollection\",\""
            + VERSION_KEY
            + "\":"
            + VERSION
            + crs
            + ",\"features\":[\n";
    return drawings.stream()
        .map(GeoJsonWriter::feature)
        .collect(Collectors.joining(",\n", start, "\n]}\n"));
  }

  private static String feature(Drawing drawing) {
    var properties = new StringJoiner(",", "{", "}").add("\"name\":" + quoted(drawing.name()));
    drawing
        .properties()
        .forEach(
            (key, value) -> {
              if (!key.equals("name")) {
                properties.add(
                    quoted(key) + ":" + (readsBackAsNumber(value) ? value : quoted(value)));
              }
            });
    return "{\"type\":\"Feature\",\"id\":"
        + quoted(drawing.id())
        + ",\"properties\":"
        + properties
        + ",\"geometry\":"
        + geometry(drawing.shape())
        + "}";
  }

  private static boolean readsBackAsNumber(String value) {
    return PLAIN_NUMBER.matcher(value).matches()
        && value.equals(
            value.contains(".")
                ? Double.toString(Double.parseDouble(value))
                : Integer.toString(Integer.parseInt(value)));
  }

  private static String geometry(Shape shape) {
    List<Pixel> vertices = shape.vertices();
    if (shape instanceof Shape.Area area) {
      List<List<List<Pixel>>> patches = Rings.byPatch(area);
      return patches.size() == 1
          ? typed("Polygon", polygon(patches.get(0)))
          : typed("MultiPolygon", list(patches.stream().map(GeoJsonWriter::polygon)));
    }
    if (shape instanceof Shape.Points && vertices.size() == 1) {
      return typed("Point", position(vertices.get(0)));
    }
    return typed(
        shape instanceof Shape.Points ? "MultiPoint" : "LineString",
        list(vertices.stream().map(GeoJsonWriter::position)));
  }

  private static String typed(String type, String coordinates) {
    return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
  }

  private static String polygon(List<List<Pixel>> rings) {
    return list(
        rings.stream()
            .map(
                ring ->
                    list(
                        Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                            .map(GeoJsonWriter::position))));
  }

  private static String position(Pixel pixel) {
    return "[" + number(pixel.x()) + "," + number(pixel.y()) + "]";
  }

  /** Jackson's shortest form, since the JDK's differs between its versions. */
  private static String number(double value) {
    return value == (int) value
        ? Integer.toString((int) value)
        : NumberOutput.toString(value, true);
  }

  private static String list(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
