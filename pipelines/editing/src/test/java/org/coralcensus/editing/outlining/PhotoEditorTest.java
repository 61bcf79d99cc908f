package org.coralcensus.editing.outlining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.editing.edits.History;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.propose.OutlineSession;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.study.folder.ConfirmedDeaths;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two blank photos on one grid, at 1 mm a pixel. The earlier has three square colonies. */
class PhotoEditorTest {
  private static final ColonyLabel PORITES = new ColonyLabel("Porites", "", "");
  private static final List<PixelRegion> SQUARES =
      List.of(
          PixelRegion.box(20, 20, 60, 60),
          PixelRegion.box(120, 20, 160, 60),
          PixelRegion.box(220, 120, 260, 160));

  @TempDir Path folder;
  private Study study;
  private History history;
  private PhotoEditor earlier;
  private final List<Prompt> asked = new ArrayList<>();

  @BeforeEach
  void outlineTheEarlierPhoto() throws IOException {
    for (String name : List.of("a.png", "b.png")) {
      ImageIO.write(
          new BufferedImage(300, 200, BufferedImage.TYPE_INT_RGB),
          "png",
          folder.resolve(name).toFile());
    }
    Files.writeString(
        folder.resolve("photos.csv"),
        "photo,plot,date,mm_per_px\na.png,Q,2013,1\nb.png,Q,2014,1\n");
    Files.writeString(folder.resolve("coralcensus.toml"), "[alignment]\nregistered = true\n");
    study = Study.open(folder);
    history = new History(folder);
    earlier = editor(0);
    earlier.add(
        SQUARES.stream().map(square -> new Drawing("", "Porites", Shape.Area.of(square))).toList());
    earlier.select(List.of());
  }

  @Test
  void everyToolChangesTheAreaAsDrawnAndIsUndoneInOneStep() throws IOException {
    byte[] before = Files.readAllBytes(folder.resolve("a.zip"));
    var hand = new HandEdits(earlier);
    Map<Supplier<String>, List<Long>> tools =
        Map.of(
            () -> hand.cut(ReshapingTest.stroke(30, 10, 30, 70)),
                List.of(1200L, 1600L, 1600L, 400L),
            () -> hand.deadPatch(ReshapingTest.stroke(30, 30, 40, 30, 40, 40, 30, 40)),
                List.of(1500L, 1600L, 1600L),
            () -> hand.brush(ReshapingTest.stroke(0, 40, 80, 40), 5, false),
                List.of(1200L, 1600L, 1600L),
            () -> hand.pen(ReshapingTest.stroke(30, 30, 30, 10, 50, 10, 50, 30), 2, PORITES),
                List.of(1800L, 1600L, 1600L),
            () ->
                    hand.pen(
                        ReshapingTest.stroke(20, 120, 50, 120, 50, 150, 20, 150, 20, 121),
                        2,
                        PORITES),
                List.of(1600L, 1600L, 1600L, 900L),
            () -> earlier.selectWithin(PixelRegion.box(0, 0, 200, 100)) + hand.merge(),
                List.of(3200L, 1600L),
            () -> earlier.selectWithin(PixelRegion.box(0, 0, 200, 100)) + earlier.delete(),
                List.of(1600L));
    tools.forEach(
        (tool, areas) -> {
          earlier.select(List.of());
          String said = tool.get();
          assertThat(areasIn(editor(0))).as(said).isEqualTo(areas);
          history.undo();
          earlier.reload();
          assertThat(folder.resolve("a.zip")).as(said).hasBinaryContent(before);
        });
  }

  @Test
  void theBrushNeverPaintsOverANeighbour() {
    earlier.selectWithin(SQUARES.get(0));
    new HandEdits(earlier).brush(ReshapingTest.stroke(40, 40, 140, 40), 5, true);

    assertThat(areasIn(earlier)).containsExactly(2200L, 1600L, 1600L);
  }

  @Test
  void aSecondOutlineOfOneColonyIsRefusedAndOneInTheFileIsNoticed() {
    var twin = new Drawing("twin", "Porites", Shape.Area.of(PixelRegion.box(22, 21, 61, 60)));

    assertThatThrownBy(() -> earlier.add(List.of(twin))).hasMessageContaining("outlined already");
    assertThat(editor(0).content().duplicates()).isEmpty();
    List<String> ids =
        new PhotoEdits(study, study.photos().rows().get(0), history).add(List.of(twin));
    assertThat(editor(0).content().duplicates()).containsExactlyElementsOf(ids);
  }

  @Test
  void aBoxSavesAColonyAndClicksRefineThatSameOutline() {
    var assisted = new AssistedEdits(earlier, this::echo);
    assisted.around(PixelRegion.box(20, 120, 50, 150), PORITES);
    assertThat(DrawnBy.of(editor(0).content().colonies().get(3))).isEqualTo(DrawnBy.MACHINE);

    assisted.correct(new Pixel(55, 130), true);
    assisted.correct(new Pixel(25, 125), false);

    assertThat(asked.get(2))
        .isEqualTo(
            Prompt.around(PixelRegion.box(20, 120, 50, 150))
                .withClick(new Pixel(55, 130), true)
                .withClick(new Pixel(25, 125), false));
    assertThat(editor(0).content().colonies())
        .hasSize(4)
        .last()
        .extracting(DrawnBy::of)
        .isEqualTo(DrawnBy.CORRECTED);
  }

  @Test
  void aClicksAlternativesTakeEachOthersPlace() {
    var assisted = new AssistedEdits(earlier, this::echo);
    assisted.at(new Pixel(100, 140), PORITES);
    assisted.nextAlternative();

    assertThat(areasIn(editor(0))).containsExactly(1600L, 1600L, 1600L, 400L);
  }

  @Test
  void eachVerdictGivesItsFateAndAKeyStruckTwiceJudgesOnce() {
    var verdicts = new ProposalVerdicts(withCarriedProposals());
    verdicts.accept("p0");
    verdicts.accept("p0");
    assertThat(verdicts.editor().content().proposalInHand().orElseThrow().drawing().id())
        .isEqualTo("p1");
    verdicts.dead("p1");
    verdicts.cannotSee("p2");

    assertThat(fates()).containsExactly(Fate.STASIS, Fate.DEATH, Fate.UNKNOWN);
    history.undo();
    assertThat(editor(1).content().all()).extracting(Drawing::id).containsExactly("p2", "p0");
  }

  @Test
  void aDeathThatWasLookedAtIsNoLongerADoubt() throws IOException {
    Files.writeString(
        folder.resolve("coralcensus.toml"),
        "[census]\nrecruit_limit_cm2 = 1\n[alignment]\nregistered = true\n");
    var verdicts = new ProposalVerdicts(withCarriedProposals());
    verdicts.accept("p0");
    verdicts.dead("p1");
    verdicts.rejectAll(true);

    assertThat(ConfirmedDeaths.settled(track().census(), study, study.plots().get(0)).doubts())
        .filteredOn(doubt -> doubt.kind() == Doubt.Kind.LARGE_DEATH)
        .extracting(doubt -> doubt.sights().get(0).outline())
        .containsExactly(earlier.content().colonies().get(2).id());
  }

  @Test
  void aPhotoWhoseColoniesAllDiedCountsAsOutlined() {
    var verdicts = new ProposalVerdicts(withCarriedProposals());
    Stream.of("p0", "p1", "p2").forEach(verdicts::dead);

    assertThat(fates()).containsExactly(Fate.DEATH, Fate.DEATH, Fate.DEATH);
  }

  @Test
  void aCorrectedProposalWaitsAndIsShownBesideLastYear() {
    PhotoEditor later = withCarriedProposals();
    new HandEdits(later).deadPatch(ReshapingTest.stroke(30, 30, 50, 30, 50, 50, 30, 50));
    PhotoInPlot place = PhotoInPlot.of(track(), study.photos().rows().get(1)).orElseThrow();

    assertThat(place.sidesOf(later.content().proposalInHand().orElseThrow()))
        .extracting(side -> Math.round(side.measures().orElseThrow().areaCm2()))
        .containsExactly(16L, 12L);
    new ProposalVerdicts(later).acceptAll(true);
    assertThat(fates()).containsExactly(Fate.SHRINKAGE, Fate.STASIS, Fate.STASIS);
  }

  /** Answers a box with itself, and a click with two squares around it. */
  private List<Drawing> echo(Prompt prompt, List<Drawing> others) {
    asked.add(prompt);
    Stream<PixelRegion> regions =
        prompt.area().isEmpty()
            ? Stream.of(PixelRegion.box(95, 135, 105, 145), PixelRegion.box(90, 130, 110, 150))
            : Stream.of(prompt.area());
    return regions
        .map(
            region ->
                new Drawing("", "", Shape.Area.of(region))
                    .with(Drawing.SOURCE, OutlineSession.SOURCE))
        .toList();
  }

  private PhotoEditor withCarriedProposals() {
    new ProposalFile(
            ProposalFile.of(study, study.photos().rows().get(1)).path(),
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        new Drawing("p" + i, "Porites", Shape.Area.of(SQUARES.get(i)))
                            .with(Drawing.SOURCE, ProposalFile.PROPOSED)
                            .with(ProposalFile.ORIGIN, ProposalFile.CARRIED)
                            .with("from_photo", "a.png")
                            .with("from_outline", earlier.content().colonies().get(i).id()))
                .toList())
        .save();
    return editor(1);
  }

  private TrackedPlot track() {
    return new PlotLoader(Study.open(folder)).track(study.plots().get(0));
  }

  private List<Fate> fates() {
    return track().census().colonies().stream()
        .map(colony -> colony.intervals().get(0).fate())
        .toList();
  }

  private PhotoEditor editor(int photo) {
    return new PhotoEditor(() -> Study.open(folder), study.photos().rows().get(photo), history);
  }

  private static List<Long> areasIn(PhotoEditor editor) {
    return editor.content().markup().colonies().stream()
        .map(colony -> Math.round(colony.region().area()))
        .toList();
  }
}
