package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.coralcensus.editing.propose.StudyProposals;
import org.coralcensus.study.folder.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "propose",
    description = "Propose outlines for the photos of a study that have none.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus propose study",
      "  coralcensus accept study 2014/Q1.jpg --min-confidence 0.8",
      "",
      "Proposals go into files of their own, such as Q1.proposals.geojson. They enter",
      "a census only when accepted, or under `run --use-proposals`."
    })
@SuppressWarnings("NullAway.Init")
final class ProposeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin TableFlags tableFlags;

  @Parameters(paramLabel = "DIR", description = "The study's folder.")
  Path folder;

  @Override
  public Integer call() {
    Study study = Study.open(folder, tableFlags.options());
    PrintWriter err = spec.commandLine().getErr();
    study.photos().rejected().forEach(row -> err.println("coralcensus: " + row.reason()));
    List<StudyProposals.Outcome> outcomes =
        StudyProposals.propose(
            study,
            outcome ->
                err.println(
                    outcome.failed()
                        ? "coralcensus: " + outcome.account()
                        : "Done: " + outcome.row().name()));
    PrintWriter out = spec.commandLine().getOut();
    List<StudyProposals.Outcome> done =
        outcomes.stream().filter(outcome -> !outcome.failed()).toList();
    done.forEach(outcome -> out.println(outcome.row().name() + ": " + outcome.account() + "."));
    if (outcomes.isEmpty()) {
      out.println("Every photo is outlined already.");
    } else if (done.isEmpty()) {
      return Main.FAILED;
    } else {
      out.println(
          "Next: review them in Fiji, or with `coralcensus accept` and `coralcensus reject`.");
    }
    return done.size() < outcomes.size() || !study.photos().rejected().isEmpty()
        ? Main.PARTLY_DONE
        : Main.DONE;
  }
}
