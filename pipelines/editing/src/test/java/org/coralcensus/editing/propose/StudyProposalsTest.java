package org.coralcensus.editing.propose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueColony;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.TrueYear;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.cues.BuiltInEngine;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.run.CensusRun;
import org.coralcensus.study.run.Progress;
import org.coralcensus.study.run.RunOptions;
import org.coralcensus.tables.results.FileTrees;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(propose(proposed, false)).singleElement().asString().contains("carried from a.jpg");
  }

  @BeforeEach
  void copyTheStudy() throws IOException {
    for (String name : FileTrees.list(proposed)) {
      Files.copy(proposed.resolve(name), folder.resolve(name));
    }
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
  void whatWasRejectedIsNotOfferedAgain() {
    int waiting = review().pending().size();
    Drawing first = review().pending().get(0);
    review().reject(first::equals);

    assertThat(propose(folder, true).get(0).account()).doesNotContain("already", "new");

    assertThat(review().pending().stream().map(Proposal::new))
        .hasSizeBetween(waiting / 2, waiting - 1)
        .allMatch(Proposal::isCarried)
        .noneMatch(p -> p.fromOutline().equals(new Proposal(first).fromOutline()))
        .noneMatch(p -> p.drawing().id().equals(first.id()));
  }

  @Test
  void anUnsureOutlineThatIsAcceptedAsItIsStaysOutOfGrowthFits() {
    Drawing living =
        review().pending().stream().filter(ProposalFile::isColony).findFirst().orElseThrow();
    Drawing unsure = living.with(ProposalFile.CONDITION, "unsure").with(Drawing.CONFIDENCE, "0");
    DrawingFile.write(folder.resolve("b.proposals.geojson"), List.of(unsure));

    review().accept(any -> true);

    assertThat(drawn(Study.open(folder)).colonies().get(0).flags()).containsExactly("unsure");
  }

  @Test
  void aSecondRunKeepsWhatIsDone() {
    assertThat(propose(folder, false).get(0).account()).contains("already proposed");
    assertThat(folder.resolve("b.proposals.geojson"))
        .hasSameBinaryContentAs(proposed.resolve("b.proposals.geojson"));
  }

  @Test
  void aProposalTellsItsPastAndStaysInsideTheFrame() {
    PixelRegion frame = ProposalFile.placeOf(YEARS.get(1).gearMark().orElseThrow());
    for (Drawing drawing : review().pending()) {
      var proposal = new Proposal(drawing);
      assertThat(proposal.engine()).isEqualTo("builtin");
      if (proposal.isCarried() && proposal.fromOutline().orElseThrow().endsWith(".1")) {
        TrueColony was =
            YEARS.get(0).truth().colony(Visit.colonyOf(proposal.fromOutline().get())).orElseThrow();
        assertThat(proposal.taxon(Naming.DEFAULT)).isEqualTo(was.taxon());
        assertThat(proposal.fromAreaCm2().orElseThrow() / was.areaCm2()).isBetween(0.97, 1.03);
        PixelRegion there = YEARS.get(1).camera().project(was.onMapMm());
        assertThat(Regions.overlap(proposal.fromShape().orElseThrow(), there)).isGreaterThan(0.75);
        if (ProposalFile.isColony(drawing)) {
          assertThat(ProposalFile.placeOf(drawing).minus(frame).minus(there.grown(2)).area())
              .isLessThan(2);
        }
      }
    }
  }

  @Test
  void aFileOfTheFirstVersionOpensWholeAndALaterOneIsRefused() throws IOException {
    Path file = folder.resolve("b.proposals.geojson");
    String first =
        """
        {"type":"FeatureCollection","features":[
        {"type":"Feature","id":"proposal-1","properties":{"name":"Porites #7","confidence":0.8,
         "from_outline":"3.1","from_photo":"a.jpg","origin":"carried","source":"proposal"},
         "geometry":{"type":"Polygon","coordinates":[[[300,300],[340,300],[340,340],[300,300]]]}},
        {"type":"Feature","id":"proposal-2","properties":{"name":"looks dead","confidence":0.6,
         "origin":"absent","radius_px":20,"source":"proposal"},
         "geometry":{"type":"Point","coordinates":[500,500]}}]}
        """;
    Files.writeString(file, first);

    assertThat(review().pending().stream().map(Proposal::new))
        .extracting(Proposal::condition, p -> p.taxon(Naming.DEFAULT), Proposal::confidence)
        .containsExactly(tuple(Condition.ALIVE, "Porites", 0.8), tuple(Condition.DEAD, "", 0.6));

    Files.writeString(file, first.replace("\"radius_px", "\"proposal_version\":3,\"radius_px"));
    assertThatThrownBy(() -> review().pending()).hasMessageContaining("a later Coral Census");
  }

  private static List<StudyProposals.Outcome> propose(Path study, boolean carriedOnly) {
    var request = new ProposalRequest(new BuiltInEngine(), row -> true, carriedOnly);
    return StudyProposals.propose(Study.open(study), request, Progress.SILENT, outcome -> {});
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
