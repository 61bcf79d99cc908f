package org.coralcensus.imaging.outline;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;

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

  public Drawing with(String property, String value) {
    Map<String, String> more = new TreeMap<>(properties);
    more.put(property, value);
    return new Drawing(id, name, shape, more);
  }

  public Drawing map(UnaryOperator<Pixel> move) {
    return new Drawing(id, name, shape.map(move), properties);
  }
}
