package org.coralcensus.models;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.fixtures.papers.PaperExample;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.analyze.MatrixSet;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Report;
import org.coralcensus.tables.results.Provenance;
import org.coralcensus.tables.results.ResultFolder;
import org.coralcensus.tables.results.Sha256;

/** A model with its options, which can be fitted to files and written to a folder. */
public final class ModelRun {
  private final ModelKind kind;
  private final Arguments given;
  private final ModelKind.Model model;
  private final List<String> warnings;

  /** Refuses options that make no sense, before any file is read. */
  public ModelRun(ModelKind kind, Arguments given) {
    this(kind, given, kind.configure(given), List.of());
  }

  private ModelRun(ModelKind kind, Arguments given, ModelKind.Model model, List<String> warnings) {
    this.kind = kind;
    this.given = given;
    this.model = model;
    this.warnings = warnings;
  }

  /** The same, with warnings about its input for the top of the report. */
  public ModelRun withWarnings(List<String> sentences) {
    return new ModelRun(kind, given, model, List.copyOf(sentences));
  }

  public ModelKind kind() {
    return kind;
  }

  /** Every option's value, given or not. */
  public SortedMap<String, String> settings() {
    return given.settings(kind.flags());
  }

  /** The files that the options name. */
  public List<Path> sideTables() {
    return kind.flags().stream()
        .filter(Flag::isFile)
        .flatMap(flag -> given.file(flag).stream())
        .toList();
  }

  /**
   * Replaces the results in a folder all at once, with a record of what made them.
   *
   * @param inputs one table, or for {@code analyze} any number of matrices
   */
  public ModelOutcome publish(List<Path> inputs, Path out, Execution execution) {
    try (ResultFolder folder = ResultFolder.open(out)) {
      refuseToReplace(allFiles(inputs), folder.target());
      return publish(inputs, folder, out, execution);
    }
  }

  /** Runs a paper's example, and leaves its input files in the folder's {@code inputs}. */
  public static ModelOutcome publish(PaperExample example, Path out, Execution execution) {
    try (ResultFolder folder = ResultFolder.open(out)) {
      example.files().forEach((name, text) -> folder.write("inputs/" + name, text));
      folder.write("inputs/command.txt", example.command() + " --out ../again\n");
      Path inputs = folder.staged("inputs");
      return new ModelRun(
              ModelKind.valueOf(example.model().toUpperCase(Locale.ROOT)),
              Arguments.of(example.options(), inputs))
          .publish(example.inputs().stream().map(inputs::resolve).toList(), folder, out, execution);
    }
  }

  /** Writes plain files into a folder that the caller will publish. */
  public ModelOutcome write(String name, Path table, Path folder, Execution execution) {
    Report report = model.fit(List.of(table), execution).withWarnings(warnings);
    report.write(
        settings(),
        historyPage(table, folder),
        execution.threads(),
        (file, text) -> {
          try {
            Files.writeString(Files.createDirectories(folder).resolve(file), text);
          } catch (IOException e) {
            throw ResultFolder.unwritable(folder, e);
          }
        });
    return ModelOutcome.of(name, folder, report);
  }

  private ModelOutcome publish(
      List<Path> inputs, ResultFolder folder, Path out, Execution execution) {
    CompletableFuture<SortedMap<String, String>> hashes =
        CompletableFuture.supplyAsync(() -> hashesOf(inputs));
    Report report = model.fit(inputs, execution).withWarnings(warnings);
    report.write(
        settings(),
        inputs.stream()
            .findFirst()
            .filter(table -> Files.exists(table.resolveSibling("report.html")))
            .map(table -> historyPage(table, out))
            .orElse(""),
        execution.threads(),
        folder::write);
    RandomTrials.stopIfInterrupted();
    folder.publish(new Provenance("model " + kind.word(), settings(), hashes.join()));
    return ModelOutcome.of(kind.word(), out, report);
  }

  private SortedMap<String, String> hashesOf(List<Path> inputs) {
    var hashes = new TreeMap<String, String>();
    for (Path file : allFiles(inputs)) {
      if (Files.isRegularFile(file) && Files.isReadable(file)) {
        String name = FileNames.name(file);
        hashes.put(
            hashes.containsKey(name) ? name + " (" + (hashes.size() + 1) + ")" : name,
            Sha256.of(file));
      }
    }
    return hashes;
  }

  /** The way from a model's folder to the report of the run that made its table, or empty. */
  private static String historyPage(Path table, Path folder) {
    Path page = table.toAbsolutePath().normalize().resolveSibling("report.html");
    Path from = folder.toAbsolutePath().normalize();
    if (!Set.of("transitions.csv", "census.csv").contains(FileNames.name(table))
        || !Objects.equals(page.getRoot(), from.getRoot())) {
      return "";
    }
    return URLEncoder.encode(
            from.relativize(page).toString().replace('\\', '/'), StandardCharsets.UTF_8)
        .replace("%2F", "/")
        .replace("+", "%20");
  }

  private List<Path> allFiles(List<Path> inputs) {
    return Stream.concat(
            (kind == ModelKind.ANALYZE ? MatrixSet.withBirthFiles(inputs) : inputs).stream(),
            sideTables().stream())
        .toList();
  }

  /** Publishing removes a folder's earlier results, and would take an input among them along. */
  private static void refuseToReplace(List<Path> inputs, Path folder) {
    Set<String> earlier = Provenance.filesIn(folder);
    for (Path input : inputs) {
      try {
        Path real = Files.exists(input) ? input.toRealPath() : input.toAbsolutePath();
        if (real.startsWith(folder)
            && earlier.contains(folder.relativize(real).toString().replace('\\', '/'))) {
          throw new InputException(
              input, "is one of the results that --out would replace", "Name another folder");
        }
      } catch (IOException e) {
        throw FileNames.unreadable(input, e);
      }
    }
  }
}
