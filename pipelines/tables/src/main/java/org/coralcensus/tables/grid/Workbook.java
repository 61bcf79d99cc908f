package org.coralcensus.tables.grid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.coralcensus.imaging.InputException;

/**
 * Reads one sheet of an xlsx workbook (ECMA-376). It stands in for fastexcel's reader, which misses
 * the 1904 date system, fails on ISO dates, and shows neither merged cells nor stale formulas.
 */
final class Workbook {
  /** Stands for the separator, where only numbers stored as text can have a decimal comma. */
  static final char CELLS = '\0';

  /** Stands for the value of a formula that has none. It must not pass for an empty cell. */
  static final String UNCALCULATED = "\0";

  private static final long MAX_SHARED_BYTES = 100 << 20;

  private Workbook() {}

  static Table read(Path file, TableOptions options, boolean headed) {
    try (var zip = new ZipFile(file.toFile())) {
      requireWithinLimits(file, zip);
      WorkbookParts book = WorkbookParts.of(zip);
      WorkbookParts.Sheet sheet = chosen(file, book, options.sheet());
      var builder = new TableBuilder(file, options, Optional.empty());
      builder.note(
          "Read from the workbook's sheet \""
              + sheet.name()
              + "\""
              + (book.sheets().size() > 1
                  ? ", one of " + names(book) + "; --sheet picks another."
                  : "."));
      MergedCells merged = MergedCells.of(book.open(sheet.path()));
      if (merged.any()) {
        builder.note("A merged cell gives its value to every row and column that it spans.");
      }
      return builder.build(
          merged.filledDown(new SheetLines(file, book, sheet)), headed, merged::filledAcross);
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
  private static void requireWithinLimits(Path file, ZipFile zip) throws IOException {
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

  private static WorkbookParts.Sheet chosen(Path file, WorkbookParts book, Optional<String> wanted)
      throws IOException {
    List<WorkbookParts.Sheet> sheets = book.sheets();
    if (wanted.isPresent()) {
      return Stream.concat(
              sheets.stream().filter(sheet -> sheet.name().strip().equalsIgnoreCase(wanted.get())),
              sheets.stream()
                  .filter(
                      sheet -> wanted.get().equals(Integer.toString(sheets.indexOf(sheet) + 1))))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      file,
                      "has no sheet \"" + wanted.get() + "\"",
                      "Give --sheet one of " + names(book)));
    }
    for (WorkbookParts.Sheet sheet : sheets) {
      // A sheet of notes has one cell to a row.
      if (!sheet.hidden()
          && new SheetLines(file, book, sheet)
              .take(HeaderFinder.SAMPLE_LINES).stream().anyMatch(line -> line.filled() > 1)) {
        return sheet;
      }
    }
    return sheets.get(0);
  }

  private static String names(WorkbookParts book) {
    return book.sheets().stream().map(WorkbookParts.Sheet::name).collect(Collectors.joining(", "));
  }
}
