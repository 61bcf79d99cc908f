package org.coralcensus.figures.plot;

import java.util.List;

/**
 * How an axis is labelled and scaled. An end that is NaN follows the data.
 *
 * @param label the quantity with its unit
 */
public record Axis(String label, Kind kind, double min, double max, List<String> categories) {
  /** How values map to positions. */
  public enum Kind {
    LINEAR,
    WHOLE,
    LOG,
    CATEGORIES
  }

  public static Axis linear(String label) {
    return new Axis(label, Kind.LINEAR, Double.NaN, Double.NaN, List.of());
  }

  /** For counts and years, whose ticks stand only at whole numbers. */
  public static Axis whole(String label) {
    return new Axis(label, Kind.WHOLE, Double.NaN, Double.NaN, List.of());
  }

  /** Values of zero or less are left out. */
  public static Axis log(String label) {
    return new Axis(label, Kind.LOG, Double.NaN, Double.NaN, List.of());
  }

  /** The n-th name stands at position n, counted from 0. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(label, Kind.CATEGORIES, -0.5, names.size() - 0.5, List.copyOf(names));
  }

  public Axis from(double start) {
    return new Axis(label, kind, start, max, categories);
  }

  public Axis between(double start, double end) {
    return new Axis(label, kind, start, end, categories);
  }

  /** Puts the first category at the top, as the rows of a matrix are read. */
  public Axis reversed() {
    return between(max, min);
  }
}
