package org.coralcensus.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.cluster.Shard;
import org.coralcensus.study.cluster.SlurmJob;
import org.coralcensus.study.cluster.Submission;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "submit",
    description =
        "Run a study on Slurm: a job array over what is missing, then a merge. The study and the program must lie on a shared file system.",
    footer = {
      "%nExample:",
      "  coralcensus submit my-study --tasks 50 --sbatch=--time=1:00:00 --sbatch=--mem=2G"
    })
final class SubmitCommand implements Callable<Integer> {
  private static final Set<String> NOT_PASSED_ON =
      Set.of("--tasks", "--sbatch", "--logs", "--dry-run", "--no-cache");

  @Mixin private StudyFlags flags = new StudyFlags();

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The most tasks in the array. Default: 100.")
  private int tasks = 100;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "An option for sbatch, for both jobs. May be repeated.")
  private List<String> sbatchOptions = new ArrayList<>();

  @Option(
      names = "--logs",
      paramLabel = "DIR",
      description = "Where the jobs' logs go. Default: beside the results, ending in -logs.")
  private @Nullable Path logs;

  @Option(names = "--dry-run", description = "Print the jobs, and submit nothing.")
  private boolean dryRun;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    if (tasks < 1) {
      throw new InputException("--tasks must be 1 or more.");
    }
    PrintWriter out = spec.commandLine().getOut();
    Study study = flags.open();
    RunOptions options = flags.options(new PrintWriter(Writer.nullWriter()));
    Path results = options.resultsOf(study).toAbsolutePath().normalize();
    Path logFolder =
        logs == null
            ? results.resolveSibling(results.getFileName() + "-logs")
            : logs.toAbsolutePath();
    if (logs == null && Files.isSymbolicLink(logFolder)) {
      throw new InputException(logFolder, "is a link", "Delete it, or name a folder with --logs");
    }
    List<PlotEntry> missing =
        options.useCache() ? CensusRun.missing(study, options) : study.plots();
    var submission =
        new Submission(
            program(), arguments(study), Path.of("").toAbsolutePath(), logFolder, sbatchOptions);
    Optional<SlurmJob> array =
        submission.array(
            Shard.holding(missing, study.plots(), Math.min(tasks, study.plots().size())),
            options.useCache());
    out.println("Plots to do: " + missing.size() + " of " + study.plots().size() + ".");
    if (dryRun) {
      Stream.concat(array.stream(), Stream.of(submission.merge()))
          .forEach(job -> out.println(job.describe()));
      return Main.DONE;
    }
    Files.createDirectories(logFolder);
    Optional<SlurmJob.Queued> queued = array.map(SlurmJob::submit);
    queued.ifPresent(job -> out.println("Array job: " + job.number()));
    out.println(
        "Merge job: "
            + queued.map(submission.merge()::after).orElse(submission.merge()).submit().number());
    out.println("Logs: " + logFolder);
    return Main.DONE;
  }

  /** The launcher that started this, or else this very Java and class path. */
  private static List<String> program() {
    String launcher = System.getProperty("coralcensus.launcher");
    return launcher != null
        ? List.of(launcher)
        : List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
  }

  private List<String> arguments(Study study) {
    Stream<String> passedOn =
        spec.commandLine().getParseResult().matchedOptionsSet().stream()
            .filter(option -> !NOT_PASSED_ON.contains(option.longestName()))
            .flatMap(
                option ->
                    option.arity().max() == 0
                        ? Stream.of(option.longestName())
                        : option.originalStringValues().stream()
                            .map(value -> option.longestName() + "=" + value));
    return Stream.concat(Stream.of(study.folder().toString()), passedOn).toList();
  }
}
