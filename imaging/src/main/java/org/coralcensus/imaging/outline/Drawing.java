package org.coralcensus.imaging.outline;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Envelope;

/**
 * A named shape as a file holds it, before its name has been interpreted.
 *
 * @param id unique within its file: GeoJSON's {@code id}, or an ImageJ ROI's entry name
 * @param name what the user called it, perhaps nothing
 * @param properties whatever else the file says of it, such as {@link #SOURCE}
 */
public record Drawing(String id, String name, Shape shape, Map<String, String> properties) {
  /** The property that says who made the shape. Without it, a person drew it. */
  public static final String SOURCE = "source";

  /** The property that holds a machine's confidence in its shape, from 0 to 1. */
  public static final String CONFIDENCE = "confidence";

  /**
   * The property that marks a name as a class from a list, so that a number at its end is part of
   * the taxon.
   */
  public static final String NAME_IS_CLASS = "name_is_class";

  /** The property that holds a colony's number, where its name is its class. */
  public static final String NUMBER = "colony_number";

  /** The source of shapes that a person drew. */
  public static final String MANUAL = "manual";

  public Drawing {
    properties = Collections.unmodifiableMap(new TreeMap<>(properties));
  }

  public Drawing(String id, String name, Shape shape) {
    this(id, name, shape, Map.of());
  }

  public String source() {
    return properties.getOrDefault(SOURCE, MANUAL);
  }

  public Drawing named(String other) {
    return new Drawing(id, other, shape, properties);
  }

  /** Named for a class from a list, such as COCO's categories. */
  public Drawing ofClass(String taxon) {
    return taxon.matches(".*\\p{L}.*\\d") ? named(taxon).with(NAME_IS_CLASS, "true") : named(taxon);
  }

  public boolean isArea() {
    return shape instanceof Shape.Area;
  }

  public int vertexCount() {
    return shape instanceof Shape.Area area
        ? area.region().geometry().getNumPoints()
        : shape.vertices().size();
  }

  public Envelope bounds() {
    var bounds =
        shape instanceof Shape.Area area ? new Envelope(area.region().bounds()) : new Envelope();
    shape.vertices().forEach(vertex -> bounds.expandToInclude(vertex.x(), vertex.y()));
    return bounds;
  }

  public Drawing with(String property, String value) {
    Map<String, String> more = new TreeMap<>(properties);
    more.put(property, value);
    return new Drawing(id, name, shape, more);
  }

  public Drawing map(UnaryOperator<Pixel> move) {
    return new Drawing(id, name, shape.map(move), properties);
  }
}
