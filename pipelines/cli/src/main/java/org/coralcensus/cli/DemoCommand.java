package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.coralcensus.study.demo.DemoStudy;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "demo",
    description = "Make an example study of a simulated reef, run it and fit its models.",
    footer = {"%nExample:", "  coralcensus demo my-first-study"})
final class DemoCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "A new folder for it. Default: coral-demo.")
  private Path folder = Path.of("coral-demo");

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    err.println("Simulating a reef in " + folder + " ...");
    DemoStudy.create(folder);
    return RunCommand.tell(
        CensusRun.run(Study.open(folder), new StudyFlags().options(err)), spec.commandLine());
  }
}
