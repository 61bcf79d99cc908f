package org.coralcensus.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOutcome;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Measure and track a study's colonies; write its tables, models and report.",
    footer = {
      "%nExamples:",
      "  coralcensus run my-study",
      "  coralcensus run /archive/reef --out reef-results --threads 4"
    })
final class RunCommand implements Callable<Integer> {
  @Mixin private StudyFlags study = new StudyFlags();
  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    return tell(
        CensusRun.run(study.open(), study.options(spec.commandLine().getErr())),
        spec.commandLine());
  }

  /** Prints what a run did, and returns its exit code. */
  static int tell(RunOutcome outcome, CommandLine console) {
    PrintWriter out = console.getOut();
    outcome.failures().forEach(failure -> console.getErr().println("Failed: " + failure));
    outcome.sentences().forEach(out::println);
    return outcome.failures().isEmpty() ? Main.DONE : Main.PARTLY_DONE;
  }
}
