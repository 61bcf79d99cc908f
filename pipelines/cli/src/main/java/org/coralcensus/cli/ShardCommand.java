package org.coralcensus.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.coralcensus.study.cluster.Shard;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "shard",
    description =
        "Track one share of a study's plots, for a later merge. Shards may run at the same time.",
    footer = {
      "%nExample:",
      "  for i in 1 2 3; do coralcensus shard my-study --index $i --count 3; done",
      "  coralcensus merge my-study"
    })
final class ShardCommand implements Callable<Integer> {
  @Mixin private StudyFlags flags = new StudyFlags();

  @Option(
      names = "--index",
      required = true,
      paramLabel = "I",
      description = "Which share, from 1 to N.")
  private int index;

  @Option(
      names = "--count",
      required = true,
      paramLabel = "N",
      description = "How many shares there are.")
  private int count;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Study study = flags.open();
    List<PlotEntry> plots = new Shard(index, count).plotsOf(study.plots());
    List<String> failures = CensusRun.shard(study, plots, flags.options(err));
    failures.forEach(failure -> err.println("Failed: " + failure));
    spec.commandLine()
        .getOut()
        .println("Shard " + index + " of " + count + " is done. Plots: " + plots.size() + ".");
    return failures.isEmpty() ? Main.DONE : Main.PARTLY_DONE;
  }
}
