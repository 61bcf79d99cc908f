package org.coralcensus.tables.layout;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;

/**
 * Where one survey's sizes stand, and in what unit.
 *
 * @param width present when the size is the area of an ellipse, and {@code column} is its length
 * @param factor turns what is written into {@code unit}
 * @param explanation says so, in a sentence
 */
record SizeColumn(Column column, Column width, double factor, SizeUnit unit, String explanation) {
  static final SizeColumn ABSENT =
      new SizeColumn(Column.ABSENT, Column.ABSENT, 1, SizeUnit.AREA, "");

  private static final Map<String, Double> CM2 =
      Map.of("um", 1e-8, "mm", 0.01, "cm", 1.0, "dm", 100.0, "m", 1e4);

  /** Codes for "not measured" in programs that have no empty cells. */
  private static final Set<Double> SENTINELS = Set.of(-99.0, -999.0, -9999.0);

  /** A size, which is NaN if there is none and 0 if so written, or a word in its place. */
  record Cell(double size, StatedFate word) {}

  /** {@code partnersUnit} is that of the other surveys' columns, for a name that gives none. */
  static SizeColumn of(
      Column column, Column width, Optional<String> statedUnit, String partnersUnit) {
    if (!column.isPresent()) {
      return ABSENT;
    }
    Heading heading = Heading.of(column);
    String unit =
        statedUnit
            .map(SizeColumn::checkedUnit)
            .orElse(heading.unit().isEmpty() ? partnersUnit : heading.unit());
    String length = unit.replace("2", "");
    boolean area = unit.endsWith("2") || width.isPresent() || heading.key().contains("area");
    if (!area || length.equals("px")) {
      String label = area ? "px²" : unit;
      String kind =
          label.isEmpty()
              ? "Sizes are used as written; if they are areas, say so with --unit, as in --unit cm2."
              : "Sizes are in " + label + ".";
      return new SizeColumn(
          column, width, width.isPresent() ? Math.PI / 4 : 1, new SizeUnit(false, label), kind);
    }
    // A GIS names its areas Shape_Area, and measures them in the map's metres.
    String assumed = heading.key().contains("shapearea") ? "m" : "cm";
    String written = length.isEmpty() ? assumed : length;
    double factor = CM2.getOrDefault(written, 1.0);
    String explanation =
        (width.isPresent()
                ? "Sizes are areas of ellipses, π/4 × length × width, in "
                : "Sizes are areas in ")
            + written
            + "²"
            + (written.equals("cm") ? "" : ", converted to cm²")
            + (length.isEmpty()
                ? ". The table names no unit, so that is assumed; --unit sets another."
                : ".");
    return new SizeColumn(
        column,
        width,
        width.isPresent() ? factor * Math.PI / 4 : factor,
        SizeUnit.AREA,
        explanation);
  }

  private static String checkedUnit(String typed) {
    Heading heading = Heading.of(new Column(0, typed));
    if (heading.unit().isEmpty() || !heading.key().isEmpty()) {
      throw new InputException(
          "--unit "
              + typed
              + " is not known. Use mm2, cm2, m2 or px2 for areas, or mm, cm or m for lengths.");
    }
    return heading.unit();
  }

  boolean isPresent() {
    return column.isPresent();
  }

  Cell read(Row row, Vocabulary words) {
    String cell = row.text(column);
    boolean worded = !cell.isEmpty() && Character.isLetter(cell.charAt(0));
    Optional<StatedFate> word = worded ? words.word(cell) : words.stated(cell);
    if (word.isPresent()) {
      return new Cell(Double.NaN, word.get());
    }
    double size = measure(row, column) * (width.isPresent() ? measure(row, width) : 1);
    return new Cell(size * factor, StatedFate.BLANK);
  }

  private static double measure(Row row, Column column) {
    double value = row.number(column);
    if (value < 0 && !SENTINELS.contains(value)) {
      throw row.error(
          column,
          "is a negative size",
          "Use sizes that are not logarithms; if it is a code, give its meaning, as in --code=-1=unseen");
    }
    if (value > 1e15) {
      throw row.error(column, "is too large to be a size", "Correct it");
    }
    return value < 0 ? Double.NaN : value;
  }
}
