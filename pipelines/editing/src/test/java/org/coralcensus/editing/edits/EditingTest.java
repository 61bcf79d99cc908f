package org.coralcensus.editing.edits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import ij.gui.OvalRoi;
import ij.io.RoiEncoder;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.OutlineRef;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest {
  @TempDir Path folder;
  private Study study;
  private History history;

  @BeforeEach
  void twoBlankPhotos() throws IOException {
    for (String name : List.of("a.png", "b.png")) {
      ImageIO.write(
          new BufferedImage(200, 100, BufferedImage.TYPE_INT_RGB),
          "png",
          folder.resolve(name).toFile());
    }
    Files.writeString(
        folder.resolve("photos.csv"), "photo,plot,date\na.png,Q,2013-01-01\nb.png,Q,2014-01-01\n");
    study = Study.open(folder);
    history = new History(folder);
  }

  @Test
  void untouchedEntriesKeepTheirBytesAndPlaceAndTheEarlierFileIsBackedUp() throws IOException {
    byte[] oval = RoiEncoder.saveAsByteArray(new OvalRoi(10, 10, 30, 20));
    Path set = folder.resolve("a.zip");
    try (var zip = new ZipOutputStream(Files.newOutputStream(set))) {
      for (String name : List.of("z.roi", "m.roi", "gone.roi", "notes.txt")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(oval);
      }
    }
    byte[] original = Files.readAllBytes(set);

    edits(0).add(List.of(box("Porites", 100, 40)));
    edits(0).replace(new Drawing("z", "Acropora", box("", 50, 50).shape()));
    edits(0).delete("gone");

    try (var zip = new ZipFile(set.toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactly("z.roi", "m.roi", "notes.txt", "0045-0105.roi");
      assertThat(zip.getInputStream(zip.getEntry("m.roi")).readAllBytes()).isEqualTo(oval);
    }
    assertThat(edits(0).drawings().get(0).name()).isEqualTo("Acropora");
    assertThat(folder.resolve("backups/a.1.zip")).hasBinaryContent(original);
    IntStream.range(0, 3).forEach(step -> history.undo());
    assertThat(set).hasBinaryContent(original);
    assertThat(history.redo()).contains("adding a shape");
    assertThat(edits(0).drawings()).hasSize(4);
  }

  @Test
  void undoNeverDestroysAChangeMadeElsewhere() {
    edits(0).add(List.of(box("Porites", 10, 10)));
    DrawingFile.write(folder.resolve("a.zip"), List.of(box("Theirs", 20, 20)));
    assertThatThrownBy(history::undo).hasMessageContaining("changed elsewhere");
    assertThat(edits(0).drawings()).extracting(Drawing::name).containsExactly("Theirs");
  }

  @Test
  void aSingleRoiFileGivesWayToASetAndUndoBringsItBack() throws IOException {
    Files.write(folder.resolve("a.roi"), RoiEncoder.saveAsByteArray(new OvalRoi(10, 10, 30, 20)));
    edits(0).add(List.of(box("Porites", 100, 40)));
    assertThat(edits(0).drawings()).extracting(Drawing::id).containsExactly("a", "0045-0105");
    assertThat(folder.resolve("backups/a.1.roi")).exists();
    history.undo();
    assertThat(DrawingFile.beside(folder.resolve("a.png"))).contains(folder.resolve("a.roi"));
  }

  @Test
  void aMistypedMarkIsRefusedAndNothingIsSaved() {
    assertThatThrownBy(() -> edits(0).add(List.of(line("scael 10cm"))))
        .hasMessageContaining("scale 10cm");
    assertThat(folder.resolve("a.zip")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "x-UTF-16LE-BOM"})
  void aDecisionReplacesOnlyTheRowsThatItOverrules(String encoding) throws IOException {
    String header = "Action;photo;outline;photo_next;outline_next;who\r\n";
    String kept = "dead;a.png;7;;;Zoé\r\n";
    Charset charset = Charset.forName(encoding);
    Path file =
        Files.writeString(
            folder.resolve("decisions.csv"),
            header + "dead;a.png;1;;;\"two\r\nlines\"\r\n" + kept,
            charset);
    DecisionEdits.record(folder, history, link("1", "2"));
    DecisionEdits.record(folder, history, link("1", "2"));
    assertThat(file)
        .hasBinaryContent((header + kept + "link;a.png;1;b.png;2;\r\n").getBytes(charset));
  }

  @Test
  void aListWithoutTheColumnsOfALinkGainsThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("decisions.csv"), "fate,photo,outline,who\ndead,a.png,7,me\n");
    DecisionEdits.record(folder, history, link("1", "2"));
    assertThat(file)
        .hasContent(
            "fate,photo,outline,who,photo_next,outline_next\ndead,a.png,7,me,,\nlink,a.png,1,,b.png,2\n");
  }

  @Test
  void matchedPointsAlignTwoPhotosAndCarryScaleAndGhosts() {
    assertThat(PhotoState.atFirstSight(study, row(0))).isEqualTo(PhotoState.NOT_OUTLINED);
    edits(0).add(List.of(box("Porites", 40, 40), line("scale 50 cm")));
    edits(1).add(List.of(box("Porites", 70, 45)));
    assertThat(PhotoState.of(study, track())).containsEntry(row(1), PhotoState.NO_SCALE);
    assertThat(PlotPair.all(track()).get(0).forward()).isEmpty();

    for (Pixel spot :
        List.of(new Pixel(10, 10), new Pixel(150, 15), new Pixel(140, 85), new Pixel(15, 80))) {
      edits(0).matchPoint(spot, edits(1), new Pixel(spot.x() + 30, spot.y() + 5));
    }

    TrackedPlot plot = track();
    PlotPair pair = PlotPair.all(plot).get(0);
    assertThat(PhotoState.of(study, plot)).containsEntry(row(1), PhotoState.DONE);
    assertThat(pair.outlines(pair.later()).get(0).fate()).contains(Fate.STASIS);
    assertThat(
            PlotPair.ghosts(plot, pair.later())
                .get(0)
                .region()
                .centroid()
                .distanceTo(new Pixel(75, 50)))
        .isLessThan(0.1);
    // 10 by 10 pixels of half a centimetre.
    assertThat(
            Gauge.of(plot.census().photos().get(1))
                .areaCm2(PixelRegion.box(0, 0, 10, 10))
                .orElseThrow())
        .isCloseTo(25, within(0.1));
    history.undo();
    assertThat(edits(0).drawings()).hasSize(5);
    assertThat(edits(1).drawings()).hasSize(4);
  }

  @Test
  void anEditedProposalIsAcceptedAsEditedAndUndoneInBothFiles() {
    Drawing proposal = box("Porites", 10, 10).with(Drawing.SOURCE, ProposalFile.PROPOSED);
    new ProposalFile(ProposalFile.of(study, row(1)).path(), List.of(proposal)).save();
    assertThat(PhotoState.atFirstSight(study, row(1))).isEqualTo(PhotoState.PROPOSALS_WAITING);
    var proposals = new ProposalEdits(study, row(1), history);

    history.together(
        "accepting it renamed",
        () -> {
          proposals.revise(
              new Drawing(proposal.id(), "Acropora", proposal.shape(), proposal.properties()));
          proposals.accept(Set.of(proposal.id()));
        });

    assertThat(edits(1).drawings())
        .extracting(Drawing::name, Drawing::source)
        .containsExactly(tuple("Acropora", ProposalFile.ACCEPTED));
    history.undo();
    assertThat(edits(1).drawings()).isEmpty();
    assertThat(proposals.pending()).extracting(Drawing::name).containsExactly("Porites");
  }

  @Test
  void aLabelIsWrittenAsANameAndReadBack() {
    String name = new ColonyLabel(" Porites lobata", "#12", "!angled, blurred").name();
    assertThat(name).isEqualTo("Porites lobata #12 !angled !blurred");
    assertThat(ColonyLabel.of(box(name, 0, 0), Naming.DEFAULT))
        .isEqualTo(new ColonyLabel("Porites lobata", "12", "angled blurred"));
    assertThat(
            Stream.of("0412-0733", "Acropora", "hidden")
                .map(
                    old -> ColonyLabel.withTaxon(box(old, 0, 0), "Porites", Naming.DEFAULT).name()))
        .containsExactly("Porites", "Acropora", "hidden");
  }

  private TrackedPlot track() {
    return new PlotLoader(study).track(study.plots().get(0));
  }

  private PhotoRow row(int index) {
    return study.photos().rows().get(index);
  }

  private PhotoEdits edits(int photo) {
    return new PhotoEdits(study, row(photo), history);
  }

  private static Drawing box(String name, int x, int y) {
    return new Drawing("box", name, Shape.Area.of(PixelRegion.box(x, y, x + 10, y + 10)));
  }

  private static Drawing line(String name) {
    return new Drawing("line", name, new Shape.Line(List.of(new Pixel(0, 5), new Pixel(100, 5))));
  }

  private static Decision link(String from, String to) {
    return new Decision(
        Decision.Action.LINK,
        new OutlineRef("a.png", from),
        Optional.of(new OutlineRef("b.png", to)),
        "");
  }
}
