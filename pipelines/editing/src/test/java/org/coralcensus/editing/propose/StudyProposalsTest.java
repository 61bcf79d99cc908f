package org.coralcensus.editing.propose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.TrueYear;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.ColonyClassifier;
import org.coralcensus.imaging.segment.CueOutliner;
import org.coralcensus.imaging.segment.ReefLook;
import org.coralcensus.imaging.segment.Suggester;
import org.coralcensus.imaging.segment.Suggestion;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.tables.results.FileTrees;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.core.Core;

class StudyProposalsTest {
  private static final List<Visit> YEARS =
      SimulatedReef.of(
              new ReefPlan(11, 1, 2, 16, new ImageSize(1200, 900), 0, 8, TrueRates.DEFAULT))
          .plots()
          .get(0);
  @TempDir static Path proposed;
  @TempDir Path folder;

  @BeforeAll
  static void proposeForTheSecondYear() throws IOException {
    Files.write(proposed.resolve("a.jpg"), Photographer.jpeg(YEARS.get(0)));
    Files.write(proposed.resolve("b.jpg"), Photographer.jpeg(YEARS.get(1)));
    DrawingFile.write(proposed.resolve("a.zip"), YEARS.get(0).drawings());
    DrawingFile.write(proposed.resolve("b.zip"), YEARS.get(1).gearMark().stream().toList());
    Files.writeString(
        proposed.resolve("photos.csv"),
        "photo,plot,date\na.jpg,Q1,2019-06-15\nb.jpg,Q1,2020-06-15\n");
    assertThat(StudyProposals.propose(Study.open(proposed), outcome -> {}))
        .singleElement()
        .asString()
        .contains("b.proposals.geojson");
  }

  @BeforeEach
  void copyTheStudy() throws IOException {
    for (String name : FileTrees.list(proposed)) {
      Files.copy(proposed.resolve(name), folder.resolve(name));
    }
  }

  @Test
  void carriedOutlinesRecoverFourFifthsOfSimulatedGrowth() {
    GrowthFigures figures = GrowthFigures.of(SimulatedReef.of(ReefPlan.of(77, 1, 2)));
    assertThat(figures.ofGrowth()).isBetween(0.8, 1.2);
    assertThat(figures.deathsSeen()).isPositive().isEqualTo(figures.deaths());
    assertThat(figures.falseDeaths()).isZero();
  }

  @Test
  void proposalsCountOnlyUnderTheFlagAndThenTheResultsSaySo() throws IOException {
    assertThat(drawn(Study.open(folder)).outlined()).isFalse();
    CensusRun.run(Study.open(folder).usingProposals(), RunOptions.defaults());
    long deaths =
        YEARS.get(1).truth().events().values().stream()
            .filter(TrueYear.Event.DEATH::equals)
            .count();
    assertThat(
            Files.readAllLines(folder.resolve("results/transitions.csv")).stream()
                .filter(row -> row.contains(",death,"))
                .count())
        .isPositive()
        .isEqualTo(deaths);
    assertThat(folder.resolve("results/outlines.csv")).content().contains(ProposalFile.UNREVIEWED);
    assertThat(folder.resolve("results/report.html")).content().contains("nobody has reviewed");
  }

  @Test
  void whenMostColoniesLookDeadNoneIsBelievedSo() {
    List<ColonyOutline> colonies = Markup.of(YEARS.get(0).drawings(), Naming.DEFAULT).colonies();
    PixelRegion photo = PixelRegion.box(0, 0, 1200, 900);
    try (Picture learned = Photographer.picture(YEARS.get(0));
        Picture blank = Photographer.picture(YEARS.get(0))) {
      blank.pixels().setTo(Core.mean(blank.pixels()));
      var lesson = new ColonyClassifier.Lesson(new ReefLook(learned, 3), colonies, photo);
      var view = ColonyClassifier.learn(List.of(lesson)).orElseThrow().view(new ReefLook(blank, 3));

      assertThat(
              new Suggester(CueOutliner.of(blank), view, photo)
                  .carry(
                      colonies.stream().map(colony -> new Suggester.Known(colony, 0.9)).toList()))
          .hasSameSizeAs(colonies)
          .allMatch(one -> one.kind() == Suggestion.Kind.ABSENT && one.confidence() == 0);
    }
  }

  @Test
  void anAbsenceWithNoConfidenceIsNoDeathInAnUnattendedRun() throws IOException {
    Path file = folder.resolve("b.proposals.geojson");
    DrawingFile.write(
        file, review().pending().stream().map(p -> p.with(Drawing.CONFIDENCE, "0")).toList());

    CensusRun.run(Study.open(folder).usingProposals(), RunOptions.defaults());

    assertThat(folder.resolve("results/transitions.csv"))
        .content()
        .contains(",growth,", ",unknown,")
        .doesNotContain(",death,");
  }

  @Test
  void acceptingOneColonyKillsNoOther() throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("b.zip"));
    Drawing first =
        review().pending().stream().filter(ProposalFile::isColony).findFirst().orElseThrow();
    assertThat(review().accept(first::equals)).isEqualTo(1);
    assertThat(folder.resolve("b.zip.bak")).hasBinaryContent(before);
    assertThat(DrawingFile.read(folder.resolve("b.zip")).drawings())
        .extracting(Drawing::source)
        .containsExactly(Drawing.MANUAL, ProposalFile.ACCEPTED);
    CensusRun.run(Study.open(folder), RunOptions.defaults());
    assertThat(folder.resolve("results/transitions.csv"))
        .content()
        .contains(",unknown,")
        .doesNotContain(",death,");
  }

  @Test
  void verdictsSurviveProposingAgain() {
    Drawing first = review().pending().get(0);
    review().reject(first::equals);
    StudyProposals.propose(Study.open(folder), outcome -> {});
    assertThat(review().pending()).isNotEmpty().extracting(Drawing::id).doesNotContain(first.id());
  }

  @Test
  void photosOutsideTheStudyAreNeverWrittenBeside() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("study"));
    Files.writeString(elsewhere.resolve("photos.csv"), "photo,plot,date\n../b.jpg,Q1,2020-06-15\n");
    List<Drawing> proposals = review().pending();
    Files.delete(folder.resolve("b.proposals.geojson"));
    Study study = Study.open(elsewhere);
    PhotoRow row = study.photos().rows().get(0);
    new ProposalFile(ProposalFile.of(study, row).path(), proposals).save();

    new ProposalReview(study, row).accept(any -> true);

    assertThat(ProposalFile.of(study, row).path()).startsWith(elsewhere.resolve("proposals"));
    assertThat(folder.resolve("b.zip")).hasSameBinaryContentAs(proposed.resolve("b.zip"));
    assertThat(DrawnPhoto.read(study, row).markup(Naming.DEFAULT).colonies())
        .hasSize((int) proposals.stream().filter(ProposalFile::isColony).count());
  }

  private ProposalReview review() {
    Study study = Study.open(folder);
    return new ProposalReview(study, study.photos().rows().get(1));
  }

  private static Markup drawn(Study study) {
    return DrawnPhoto.read(study, study.photos().rows().get(1)).markup(Naming.DEFAULT);
  }
}
