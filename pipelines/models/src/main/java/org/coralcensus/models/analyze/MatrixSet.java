package org.coralcensus.models.analyze;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.input.MatrixFile;
import org.coralcensus.models.report.Words;
import org.coralcensus.tables.grid.TableOptions;

/**
 * The matrices of some files, each split into survival and births.
 *
 * @param unreadable the message for each file that could not be read, by its stem
 * @param account says how each matrix's births were found
 */
public record MatrixSet(
    List<NamedLifeCycle> matrices,
    Map<String, String> unreadable,
    List<String> account,
    List<String> warnings) {
  private static final String BIRTHS = "_F";
  private static final int MOST_MATRICES = 1000;

  /** Each file, with the file of its births where there is one. */
  public static List<Path> withBirthFiles(List<Path> files) {
    return files.stream()
        .flatMap(file -> Stream.concat(Stream.of(file), birthsOf(file).stream()))
        .distinct()
        .toList();
  }

  /** One bad file costs only itself, unless it is the only one or the files are seasons. */
  static MatrixSet read(List<Path> files, TableOptions table, AnalyzeOptions options) {
    Set<Path> birthFiles =
        files.stream().flatMap(file -> birthsOf(file).stream()).collect(Collectors.toSet());
    var set =
        new MatrixSet(
            new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
    List<Path> wholes = files.stream().filter(file -> !birthFiles.contains(file)).toList();
    for (Path file : wholes) {
      try {
        MatrixFile.read(file, table).forEach(matrix -> set.add(file, matrix, table, options));
      } catch (InputException e) {
        if (options.seasonal()
            || (set.matrices().isEmpty() && file.equals(wholes.get(wholes.size() - 1)))) {
          throw e;
        }
        set.unreadable()
            .put(
                FileNames.stem(file),
                String.valueOf(e.getMessage()).replace(file.toString(), FileNames.name(file)));
      }
    }
    if (set.matrices().size() > MOST_MATRICES) {
      throw new InputException(
          "There are "
              + set.matrices().size()
              + " matrices, and the limit is 1,000. Analyse them in parts.");
    }
    return set;
  }

  private static Optional<Path> birthsOf(Path file) {
    String name = FileNames.name(file);
    String stem = FileNames.stem(file);
    return Optional.of(file.resolveSibling(stem + BIRTHS + name.substring(stem.length())))
        .filter(Files::isRegularFile);
  }

  private void add(Path file, MatrixFile read, TableOptions table, AnalyzeOptions options) {
    Matrix whole = read.matrix();
    Optional<Path> birthFile = birthsOf(file);
    LifeCycle cycle =
        birthFile
            .map(found -> LifeCycle.withBirths(whole, births(found, read, table)))
            .or(() -> options.birthRows().map(rows -> LifeCycle.birthsInRows(whole, rows)))
            .orElseGet(() -> LifeCycle.birthsInFirstRow(whole));
    String name = read.name();
    for (int copy = 2; isTaken(name); copy++) {
      name = read.name() + " (" + copy + ")";
    }
    matrices.add(new NamedLifeCycle(name, read.labels(), "", cycle, options.step()));
    if (birthFile.isEmpty() && options.birthRows().isEmpty() && cycle.couldLackBirths()) {
      warnings.add(
          name
              + ": No column sums to over 1, so the first row may be births or shrinkage into the first class. It is taken as births. If it is shrinkage, R0 and the life spans are wrong: add --birth-rows none.");
    }
    account.add(
        name
            + " has "
            + Words.count(whole.size(), "class", "classes")
            + ". Its births are "
            + birthFile
                .map(found -> "those of " + FileNames.name(found))
                .orElse(
                    options.birthRows().isPresent()
                        ? "the rows named by --birth-rows"
                        : "taken to be its first row, but for stasis in the first class")
            + ".");
  }

  private boolean isTaken(String name) {
    return matrices.stream().anyMatch(other -> other.name().equals(name));
  }

  private static Matrix births(Path file, MatrixFile whole, TableOptions table) {
    List<MatrixFile> all = MatrixFile.read(file, table);
    return all.stream()
        .filter(part -> all.size() == 1 || part.name().equals(whole.name()))
        .map(MatrixFile::matrix)
        .filter(
            part ->
                part.size() == whole.matrix().size()
                    && Arrays.stream(whole.matrix().times(1 + 1e-9).minus(part).rows())
                        .flatMapToDouble(Arrays::stream)
                        .allMatch(rest -> rest >= 0))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "is not the birth part of " + whole.name(),
                    "It must have the same classes, and no entry above the matrix's own"));
  }
}
