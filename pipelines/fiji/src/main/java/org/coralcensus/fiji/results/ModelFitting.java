package org.coralcensus.fiji.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.models.ModelRun;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.run.CensusInput;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.tables.layout.LayoutOptions;

/** Fits a model with a dialog's or a macro's options, and never to a census that is out of date. */
public final class ModelFitting {
  private ModelFitting() {}

  /** The menu command's title. */
  public static String titleOf(ModelKind kind) {
    return switch (kind) {
      case GROWTH -> "Fit Growth Model";
      case MATRIX -> "Fit Matrix Model";
      case IPM -> "Fit Integral Projection Model";
      case ANALYZE -> "Analyze Population Matrices";
      case ALLOMETRY -> "Fit Colony Allometry";
    };
  }

  public static ModelOutcome fit(ModelKind kind, Options options, Job job) {
    Map<String, List<String>> flags = new TreeMap<>();
    Stream.concat(kind.flags().stream().map(Flag::name), LayoutOptions.KEYS.stream())
        .filter(flag -> options.has(ModelFields.keyOf(flag)))
        .forEach(flag -> flags.put(flag, options.all(ModelFields.keyOf(flag))));
    var run =
        new ModelRun(
            kind,
            new Arguments(
                flags,
                Path.of(""),
                (flag, problem, remedy) ->
                    new InputException(
                        "`" + ModelFields.keyOf(flag) + "` " + problem + ". " + remedy + ".")));
    List<Path> given =
        kind == ModelKind.ANALYZE
            ? options.all(ModelFields.TABLE).stream().map(Path::of).toList()
            : options.path(ModelFields.TABLE).stream().toList();
    var running = new RunOptions(Optional.empty(), true, RunOptions.defaults().threads(), job);
    List<CensusInput> inputs = given.stream().map(path -> CensusInput.of(path, running)).toList();
    List<Path> tables =
        IntStream.range(0, given.size())
            .mapToObj(
                i ->
                    kind == ModelKind.ALLOMETRY && Files.isDirectory(given.get(i))
                        ? inputs.get(i).table().resolveSibling(ResultTable.CENSUS.fileName())
                        : inputs.get(i).table())
            .toList();
    job.say("Fitting the model…");
    Path out =
        options
            .path(ModelFields.OUT)
            .orElseGet(() -> homeOf(given.get(0)).resolve("model-" + kind.word()));
    ModelOutcome outcome =
        run.withWarnings(inputs.stream().flatMap(input -> input.warnings().stream()).toList())
            .publish(tables, out, new Execution(running.threads(), job::say));
    if (options.has(ModelFields.REPORT)) {
      ResultWindows.open(outcome.report());
    }
    return outcome;
  }

  /** A study's results folder belongs to its run. */
  private static Path homeOf(Path table) {
    Path folder = Files.isDirectory(table) ? table : table.toAbsolutePath().resolveSibling("");
    return FileNames.name(folder).equals("results") ? folder.resolveSibling("") : folder;
  }
}
