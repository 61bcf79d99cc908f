package org.coralcensus.cli;

import java.util.concurrent.Callable;
import org.coralcensus.study.run.CensusRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    description =
        "Write a study's results from its shards. Refuses if any plot is missing or out of date.",
    footer = {"%nExample:", "  coralcensus merge my-study"})
final class MergeCommand implements Callable<Integer> {
  @Mixin private StudyFlags flags = new StudyFlags();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    return RunCommand.tell(
        CensusRun.merge(flags.open(), flags.options(spec.commandLine().getErr())),
        spec.commandLine());
  }
}
