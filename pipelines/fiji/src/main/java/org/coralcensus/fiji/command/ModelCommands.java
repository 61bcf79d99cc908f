package org.coralcensus.fiji.command;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import org.coralcensus.fiji.macro.Field;
import org.coralcensus.fiji.macro.Options;
import org.coralcensus.fiji.results.ResultWindows;
import org.coralcensus.fiji.screen.Job;
import org.coralcensus.fiji.screen.Screen;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.models.ModelKind;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.models.ModelRun;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.tables.layout.LayoutOptions;

/** A command for each model, with the options that the command line has. */
final class ModelCommands {
  private static final String TABLE = "table";
  private static final String OUT = "out";

  private ModelCommands() {}

  static Command of(ModelKind kind) {
    Stream<Field> own =
        Stream.of(
            new Field(
                TABLE,
                Field.Kind.FILE,
                true,
                "",
                kind == ModelKind.ANALYZE
                    ? "A matrix, as a table. A macro may give several."
                    : "A table of colonies, or the folder of a study that has been run."),
            Field.of(
                OUT,
                Field.Kind.FOLDER,
                "The folder for the report. Default: model-"
                    + kind.word()
                    + ", in the study or beside the table."),
            Field.of("report", Field.Kind.SWITCH, "Open the report in the browser."));
    Stream<Field> reading =
        LayoutOptions.KEYS.stream()
            .map(key -> Field.of(keyOf(key), Field.Kind.TEXT, readingHelp(key)));
    return new Command(
        titleOf(kind),
        "Only the table is needed. Whatever is left empty has its default.",
        Stream.of(own, kind.flags().stream().map(ModelCommands::fieldOf), reading)
            .flatMap(fields -> fields)
            .toList(),
        (options, watched) -> fit(kind, options, watched));
  }

  /** Asks which model to fit to a study, and then for its options. */
  static void choose(Path study) {
    List<ModelKind> kinds = List.of(ModelKind.IPM, ModelKind.MATRIX, ModelKind.GROWTH);
    String[] names = {"Integral projection", "Size-class matrix", "Radial growth"};
    int chosen =
        JOptionPane.showOptionDialog(
            null,
            "Which model? The first two give the growth rate λ.",
            Screen.NAME,
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.PLAIN_MESSAGE,
            null,
            names,
            names[0]);
    if (chosen >= 0) {
      Screen.inBackground(
          () -> Commands.ask(of(kinds.get(chosen)), Map.of(TABLE, study.toString())));
    }
  }

  private static String titleOf(ModelKind kind) {
    return switch (kind) {
      case GROWTH -> "Fit Growth Model";
      case MATRIX -> "Fit Matrix Model";
      case IPM -> "Fit Integral Projection Model";
      case ANALYZE -> "Analyze Population Matrices";
      case ALLOMETRY -> "Fit Colony Allometry";
    };
  }

  private static Field fieldOf(Flag flag) {
    Field.Kind kind =
        flag.isFile()
            ? Field.Kind.FILE
            : flag.label().isEmpty() ? Field.Kind.SWITCH : Field.Kind.TEXT;
    return Field.of(keyOf(flag.name()), kind, flag.description())
        .hinting(
            (kind == Field.Kind.TEXT ? "(" + flag.label() + ") " : "")
                + (flag.fallback().isEmpty() ? "" : "Default: " + flag.fallback() + "."));
  }

  private static String readingHelp(String key) {
    return switch (key) {
      case "by" -> "The columns that part the colonies into groups. Default: taxon.";
      case "where" -> "Only the rows with a value, as in site=North.";
      case "column" -> "A column that is not recognised, as in size=Height.";
      case "unit" -> "The unit of the sizes, where the header gives none.";
      case "encoding" -> "The code page, as in windows-1250, if accents look wrong.";
      case "decimal" -> "point or comma, where the numbers fit both.";
      case "date-order" -> "dmy or mdy, where the dates fit both.";
      case "sheet" -> "The name or number of a workbook's sheet.";
      default -> "Rarely needed; a message says when.";
    };
  }

  private static String keyOf(String flag) {
    return flag.replace('-', '_');
  }

  private static void fit(ModelKind kind, Options options, boolean watched) {
    Map<String, List<String>> flags = new TreeMap<>();
    Stream.concat(kind.flags().stream().map(Flag::name), LayoutOptions.KEYS.stream())
        .filter(flag -> options.has(keyOf(flag)))
        .forEach(flag -> flags.put(flag, options.all(keyOf(flag))));
    var run =
        new ModelRun(
            kind,
            new Arguments(
                flags,
                Path.of(""),
                (flag, problem, remedy) ->
                    new InputException("`" + keyOf(flag) + "` " + problem + ". " + remedy + ".")));
    List<Path> given =
        kind == ModelKind.ANALYZE
            ? options.all(TABLE).stream().map(Path::of).toList()
            : options.path(TABLE).stream().toList();
    List<Path> tables =
        given.stream().map(path -> Files.isDirectory(path) ? tableOf(path, kind) : path).toList();
    Path out =
        options.path(OUT).orElseGet(() -> homeOf(given.get(0)).resolve("model-" + kind.word()));
    ModelOutcome outcome =
        Job.run(
            titleOf(kind),
            watched,
            job ->
                run.publish(tables, out, new Execution(RunOptions.defaults().threads(), job::say)));
    if (watched) {
      ResultWindows.summary(outcome.report(), kind.word());
    }
    outcome.account().forEach(IJ::log);
    outcome.warnings().forEach(warning -> IJ.log("Warning: " + warning));
    outcome.headlines().forEach(IJ::log);
    IJ.log("Report: " + outcome.report());
    if (options.has("report")) {
      ResultWindows.report(outcome.report());
    }
  }

  private static Path tableOf(Path study, ModelKind kind) {
    Path table =
        study
            .resolve("results")
            .resolve(
                (kind.takesCensus() ? ResultTable.TRANSITIONS : ResultTable.CENSUS).fileName());
    if (!Files.exists(table)) {
      throw new InputException(study, "has no results yet", "Run the census first");
    }
    return table;
  }

  /** A study's results folder belongs to its run. */
  private static Path homeOf(Path table) {
    Path folder = Files.isDirectory(table) ? table : table.toAbsolutePath().resolveSibling("");
    return FileNames.name(folder).equals("results") ? folder.resolveSibling("") : folder;
  }
}
