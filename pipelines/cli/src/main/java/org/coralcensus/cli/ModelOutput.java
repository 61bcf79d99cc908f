package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.coralcensus.models.ModelOutcome;
import org.coralcensus.models.option.Execution;
import org.coralcensus.study.run.RunOptions;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Where a model command writes, and what it prints. */
final class ModelOutput {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = -2,
      description = "The folder for the report, tables and figures.")
  private Path out = Path.of("");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results are the same for any number. Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** Runs the model and returns the exit code. */
  int run(CommandSpec command, BiFunction<Path, Execution, ModelOutcome> model) {
    RunOptions.checkThreads(threads);
    PrintWriter progress = command.commandLine().getErr();
    PrintWriter results = command.commandLine().getOut();
    ModelOutcome outcome =
        model.apply(out, new Execution(threads, line -> progress.println(printable(line))));
    outcome.account().forEach(line -> results.println(printable(line)));
    outcome.warnings().forEach(line -> progress.println("Warning: " + printable(line)));
    results.println();
    outcome.headlines().forEach(line -> results.println(printable(line)));
    results.println("Report: " + outcome.report());
    return outcome.complete() ? Main.DONE : Main.PARTLY_DONE;
  }

  /** A name from a table must not be able to steer the terminal. */
  private static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }
}
