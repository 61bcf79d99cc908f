package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.RunOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The study folder, and the flags of every command that runs it. */
final class StudyFlags {
  @Parameters(
      index = "0",
      paramLabel = "DIR",
      description = "The study folder, which holds photos.csv.")
  private Path folder = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go. Default: results, in the study folder.")
  private @Nullable Path out;

  @Option(names = "--no-cache", description = "Redo every plot and model, changed or not.")
  private boolean noCache;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many cores to use. Default: all.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--use-proposals",
      description = "Count proposals that nobody has reviewed as outlines. The results say so.")
  private boolean useProposals;

  @Mixin private TableFlags table = new TableFlags();

  Study open() {
    Study study = Study.open(folder, table.options());
    return useProposals ? study.usingProposals() : study;
  }

  RunOptions options(PrintWriter err) {
    return new RunOptions(Optional.ofNullable(out), !noCache, threads, new ProgressBar(err));
  }
}
