package org.coralcensus.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.imaging.InputException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads one sheet of an xlsx workbook. Formulas give the values that were saved with them. */
final class Workbook {
  /** Stands for the separator, where only numbers stored as text can have a decimal comma. */
  static final char CELLS = '\0';

  private static final long MAX_SHARED_BYTES = 100 << 20;
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|\\\\.");

  private Workbook() {}

  static Table read(Path file, TableOptions options, boolean headed) {
    try {
      requireWithinLimits(file);
      try (var book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = chosen(file, sheets, options.sheet());
        var builder = new TableBuilder(file, options, Optional.empty(), 0);
        builder.note(
            "Read from the workbook's sheet \""
                + sheet.getName()
                + "\""
                + (sheets.size() > 1
                    ? ", one of " + names(sheets) + "; --sheet picks another."
                    : "."));
        try (var rows = sheet.openStream()) {
          Iterator<SourceLine> lines =
              rows.map(Workbook::line).filter(line -> line.filled() > 0).iterator();
          return builder.build(() -> lines.hasNext() ? lines.next() : null, headed);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
              file,
              "is damaged, or is not an xlsx workbook",
              "Open it in a spreadsheet and save it as xlsx or CSV")
          .because(e);
    }
  }

  /** Stated sizes are checked first, then the true ones, since a zip can lie. */
  private static void requireWithinLimits(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile())) {
      List<? extends ZipEntry> entries = zip.stream().toList();
      Limits.require(
          file,
          0,
          0,
          entries.stream().mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE)).sum());
      for (ZipEntry entry : entries) {
        if (entry.getName().endsWith(".xml")
            && !entry.getName().contains("worksheets/")
            && entry.getSize() > MAX_SHARED_BYTES) {
          throw new InputException(
              file,
              "is over the limit of 100 MB of distinct text in a workbook",
              "Save the sheet as CSV");
        }
        try (InputStream in = zip.getInputStream(entry)) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0) {
            throw new IOException(entry.getName() + " is longer than stated");
          }
        }
      }
    }
  }

  private static Sheet chosen(Path file, List<Sheet> sheets, Optional<String> wanted)
      throws IOException {
    if (wanted.isPresent()) {
      return Stream.concat(
              sheets.stream()
                  .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(wanted.get())),
              sheets.stream()
                  .filter(sheet -> wanted.get().equals(Integer.toString(sheet.getIndex() + 1))))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      file,
                      "has no sheet \"" + wanted.get() + "\"",
                      "Give --sheet one of " + names(sheets)));
    }
    for (Sheet sheet : sheets) {
      try (var rows = sheet.openStream()) {
        boolean hidden =
            sheet.getVisibility() == SheetVisibility.HIDDEN
                || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
        // A sheet of notes has one cell to a row.
        if (!hidden
            && rows.limit(HeaderFinder.SAMPLE_LINES).anyMatch(row -> line(row).filled() > 1)) {
          return sheet;
        }
      }
    }
    return sheets.get(0);
  }

  private static String names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).collect(Collectors.joining(", "));
  }

  private static SourceLine line(Row row) {
    List<String> cells = new ArrayList<>();
    row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return new SourceLine(row.getRowNum(), cells);
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      boolean date = cell.getType() == CellType.NUMBER && isDate(cell);
      return date ? cell.asDate().toLocalDate().toString() : Numbers.exact(number.doubleValue());
    }
    if (cell.getType() == CellType.FORMULA && value == null && cell.getRawValue() == null) {
      // Never calculated. It must not pass for an empty cell.
      return "=" + cell.getFormula();
    }
    return SourceLine.stripped(
        String.valueOf(value == null ? Objects.toString(cell.getRawValue(), "") : value));
  }

  private static boolean isDate(Cell cell) {
    Integer builtIn = cell.getDataFormatId();
    if (builtIn != null && ((builtIn >= 14 && builtIn <= 17) || builtIn == 22)) {
      return true;
    }
    String format = cell.getDataFormatString();
    return format != null
        && LITERALS
            .matcher(format)
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .matches(".*(yy|d.*m|m.*d).*");
  }
}
