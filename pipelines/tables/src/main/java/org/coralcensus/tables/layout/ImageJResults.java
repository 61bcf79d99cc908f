package org.coralcensus.tables.layout;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Lengths;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/**
 * A table saved from ImageJ's Results window. Lines, points and summaries stand among its colonies,
 * and its areas are pixels unless the image was calibrated.
 */
final class ImageJResults {
  private static final Pattern NO_COLONY =
      Pattern.compile(
          "(?i)mean|sd|min|max|cali_?pts|(plot|hidden|rig|empty|straight)(-\\d+)?|landmark.*|(scale|plate|frame)[ _]*\\d.*");

  /** SizeExtractR calls its scale lines M1, M2 and so on. */
  private static final Pattern SCALE_LINE = Pattern.compile("(?i)M\\d+|scale[ _]*(.*?)(-\\d+)?");

  /** Whole areas as large as this are counts of pixels. */
  private static final double PIXEL_COUNT = 200;

  private final Column area;
  private final Column label;
  private final Column length;
  private final Column feret;
  private final Column minFeret;
  private final boolean zeroLengthMarksAreas;
  private final Map<String, Double> cmPerUnit;

  private ImageJResults(Table table, LayoutOptions options) {
    area = table.column("Area");
    label = table.column("Label");
    length = table.column("Length");
    feret = table.column("Feret");
    minFeret = table.column("MinFeret");
    zeroLengthMarksAreas = table.rows().stream().anyMatch(row -> !(row.number(length) > 0));
    cmPerUnit =
        table.rows().stream()
            .filter(
                row ->
                    isLine(row)
                        && trueLengthCm(row, options) > 0
                        && row.number(length.or(feret)) > 0)
            .collect(
                Collectors.groupingBy(
                    this::image,
                    Collectors.averagingDouble(
                        row -> trueLengthCm(row, options) / row.number(length.or(feret)))));
  }

  /** Empty for any other table. */
  static Optional<ImageJResults> in(Table table, SizeColumn size, LayoutOptions options) {
    boolean numbered = table.columns().get(0).name().isEmpty();
    if (!size.column().name().equals("Area") || !(numbered || table.column("Label").isPresent())) {
      return Optional.empty();
    }
    var results = new ImageJResults(table, options);
    double[] areas =
        table.rows().stream()
            .filter(results::isColony)
            .mapToDouble(row -> row.number(size.column()))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    boolean pixels =
        areas.length > 0
            && areas[areas.length / 2] >= PIXEL_COUNT
            && Arrays.stream(areas).allMatch(value -> value == Math.rint(value));
    boolean unscaled = areas.length > 0 && !results.isScaled();
    if (unscaled && (options.scaleLengthCm().isPresent() || (pixels && options.unit().isEmpty()))) {
      throw new InputException(
          table.file(),
          options.scaleLengthCm().isPresent()
              ? "has no scale line"
              : "its areas look like counts of pixels",
          "Give the true length of its scale lines, as in --scale-length 10cm, or say what the areas are with --unit px2 or --unit cm2");
    }
    return Optional.of(results);
  }

  boolean isColony(Row row) {
    return !isLine(row) && !NO_COLONY.matcher(roi(row)).matches();
  }

  boolean isScaled() {
    return !cmPerUnit.isEmpty();
  }

  /** The area in cm² by its own image's scale lines, or else {@code asRead}. */
  double calibrated(Row row, double asRead) {
    if (!isScaled()) {
      return asRead;
    }
    Double scale = cmPerUnit.get(image(row));
    if (scale == null) {
      throw row.error(
          label,
          "is on an image without a scale line",
          "Measure one, or leave that image's rows out");
    }
    return row.number(area) * scale * scale;
  }

  String explanation() {
    return "Read as ImageJ Results: lines, points, marks and summaries are not colonies."
        + (isScaled() ? " Areas are converted to cm² by each image's scale lines." : "");
  }

  /**
   * ImageJ can repeat the last line's length beside later areas, so a length alone proves little.
   */
  private boolean isLine(Row row) {
    if (minFeret.isPresent() && feret.isPresent()) {
      return row.number(minFeret) < 1e-6 * row.number(feret);
    }
    return row.number(length) > 0
        && (zeroLengthMarksAreas || SCALE_LINE.matcher(roi(row)).matches());
  }

  private double trueLengthCm(Row row, LayoutOptions options) {
    Matcher name = SCALE_LINE.matcher(roi(row));
    OptionalDouble named =
        name.matches() && name.group(1) != null
            ? Lengths.centimetres(name.group(1))
            : OptionalDouble.empty();
    return named.orElse(options.scaleLengthCm().orElse(Double.NaN));
  }

  /** Labels are the image's title, then a colon and the ROI's name. */
  private String image(Row row) {
    return row.text(label).split(":", 2)[0];
  }

  private String roi(Row row) {
    String[] parts = row.text(label).split(":", 3);
    return parts[Math.min(1, parts.length - 1)].strip();
  }
}
