package org.coralcensus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.coralcensus.editing.propose.ProposalRequest;
import org.coralcensus.editing.propose.StudyProposals;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "propose",
    description = "Propose outlines for the photos of a study that have none.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  coralcensus propose study",
      "  coralcensus propose study 2014/Q1.jpg --carried-only",
      "  coralcensus propose study --plot Q1 --plot Q2",
      "  coralcensus accept study 2014/Q1.jpg --min-confidence 0.8",
      "",
      "Proposals go into files of their own, such as Q1.proposals.geojson. They enter",
      "a census only when accepted, or under `run --use-proposals`. A run that was",
      "stopped goes on from the photo that it had reached."
    })
@SuppressWarnings("NullAway.Init")
final class ProposeCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin TableFlags tableFlags;
  @Mixin EngineFlags engine;

  @Parameters(index = "0", paramLabel = "DIR", description = "The study's folder.")
  Path folder;

  @Parameters(
      index = "1..*",
      paramLabel = "PHOTO",
      description = "Only these photos, as photos.csv names them. Default: all.")
  List<String> photos = new ArrayList<>();

  @Option(
      names = "--plot",
      paramLabel = "NAME",
      description = "Only this plot or tagged colony. It may be repeated.")
  List<String> plots = new ArrayList<>();

  @Option(names = "--carried-only", description = "Do not search for new colonies.")
  boolean carriedOnly;

  @Override
  public Integer call() {
    Study study = Study.open(folder, tableFlags.options());
    PrintWriter err = spec.commandLine().getErr();
    study.photos().rejected().forEach(row -> err.println("coralcensus: " + row.reason()));
    Set<PhotoRow> chosen = chosen(study);
    var request = new ProposalRequest(engine.start(err), chosen::contains, carriedOnly);
    List<StudyProposals.Outcome> outcomes =
        StudyProposals.propose(study, request, new ProgressBar(err), outcome -> {});
    outcomes.stream()
        .filter(StudyProposals.Outcome::failed)
        .forEach(outcome -> err.println("coralcensus: " + outcome.account()));
    PrintWriter out = spec.commandLine().getOut();
    List<StudyProposals.Outcome> done =
        outcomes.stream().filter(outcome -> !outcome.failed()).toList();
    for (StudyProposals.Outcome outcome : done) {
      String file = study.nameOf(ProposalFile.of(study, outcome.row()).path());
      out.println(outcome.row().name() + ": " + outcome.account() + ", in " + file + ".");
    }
    if (outcomes.isEmpty()) {
      boolean all = chosen.containsAll(study.photos().rows());
      out.println("Every " + (all ? "" : "chosen ") + "photo is outlined already.");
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

  private Set<PhotoRow> chosen(Study study) {
    Set<PhotoRow> rows = new HashSet<>();
    photos.forEach(photo -> rows.add(study.rowNamed(photo)));
    for (String name : plots) {
      List<PlotEntry> named =
          study.plots().stream()
              .filter(plot -> plot.name().equals(name) || plot.plot().equals(name))
              .toList();
      if (named.isEmpty()) {
        throw new InputException(
            study.listFile(), "lists no plot `" + name + "`", "Name it as that file does");
      }
      named.forEach(plot -> rows.addAll(plot.rows()));
    }
    return rows.isEmpty() ? Set.copyOf(study.photos().rows()) : rows;
  }
}
