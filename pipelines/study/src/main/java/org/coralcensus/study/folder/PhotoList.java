package org.coralcensus.study.folder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tables.grid.TableOptions;

/**
 * A study's photos.csv. A bad row costs only that row.
 *
 * @param warnings doubts about the file as a whole, such as a mistyped column
 */
public record PhotoList(List<PhotoRow> rows, List<Rejected> rejected, List<String> warnings) {
  public static final String FILE_NAME = "photos.csv";

  /** The columns that mean something, in the order in which they are written. */
  public static final List<String> COLUMNS =
      List.of(
          "photo",
          "site",
          "plot",
          "survey",
          "date",
          "lens",
          "mm_per_px",
          "outlines",
          "colony",
          "taxon");

  /** A row that cannot be used. The reason names the file, the line and the remedy. */
  public record Rejected(int line, String photo, String site, String plot, String reason) {}

  public PhotoList {
    rows = List.copyOf(rows);
    rejected = List.copyOf(rejected);
    warnings = List.copyOf(warnings);
  }

  /** The list in a study folder: photos.csv in any case, or else photos.xlsx or photos.tsv. */
  public static Path in(Path study) {
    Path usual = study.resolve(FILE_NAME);
    return Files.exists(usual)
        ? usual
        : Siblings.named(usual, List.of(FILE_NAME, "photos.xlsx", "photos.tsv")).stream()
            .findFirst()
            .orElse(usual);
  }

  public static PhotoList read(Path file) {
    return read(file, TableOptions.DETECT);
  }

  public static PhotoList read(Path file, TableOptions options) {
    return new PhotoListReader(Table.read(file, options)).read();
  }

  /**
   * The file that a path in the list names. Where it does not exist as written, one that differs
   * only in case or accent encoding does, as it would on the computer where the list was made.
   */
  public static Path locate(Path study, String listed) {
    Path written = study.resolve(listed);
    if (Files.exists(written)) {
      return written;
    }
    Path found = Objects.requireNonNullElse(study.getFileSystem().getPath(listed).getRoot(), study);
    for (Path part : study.getFileSystem().getPath(listed)) {
      Path next = found.resolve(part);
      List<Path> alike =
          Files.exists(next) ? List.of(next) : Siblings.named(next, List.of(part.toString()));
      if (alike.size() != 1) {
        return written;
      }
      found = alike.get(0);
    }
    return found;
  }
}
