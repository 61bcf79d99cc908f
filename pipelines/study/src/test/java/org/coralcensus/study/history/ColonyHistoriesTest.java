package org.coralcensus.study.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tracking.census.Fate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Discs on a map, whose second survey is turned by a right angle and drawn twice as large. */
class ColonyHistoriesTest {
  private static final Homography LATER = Homography.similarity(2, Math.PI / 2, 2000, 0);

  @TempDir Path folder;
  private Map<String, ColonyHistory> histories;

  @BeforeEach
  void track() throws IOException {
    List<Drawing> landmarks =
        Stream.of(new Pixel(0, 0), new Pixel(900, 30), new Pixel(870, 900), new Pixel(20, 850))
            .map(
                at ->
                    new Drawing(
                        "l" + at.x(), "landmark p" + (int) at.x(), new Shape.Points(List.of(at))))
            .toList();
    List<Drawing> before =
        new ArrayList<>(
            List.of(
                disc(200, 200, 50),
                disc(600, 200, 40),
                disc(200, 600, 40),
                disc(290, 600, 30),
                disc(700, 700, 60)));
    List<Drawing> after =
        new ArrayList<>(
            List.of(
                disc(200, 200, 60), disc(240, 600, 85), disc(670, 700, 25), disc(730, 700, 25)));
    before.addAll(landmarks);
    after.addAll(landmarks);
    DrawingFile.write(folder.resolve("a.geojson"), before);
    DrawingFile.write(
        folder.resolve("b.geojson"), after.stream().map(one -> one.map(LATER::apply)).toList());
    Files.writeString(
        folder.resolve("photos.csv"),
        "outlines,plot,date,mm_per_px\na.geojson,Q,2013,1\nb.geojson,Q,2014-05-02,0.5\n");
    Study study = Study.open(folder);
    histories =
        ColonyHistories.of(new PlotLoader(study).track(study.plots().get(0))).stream()
            .collect(Collectors.toMap(ColonyHistory::id, history -> history));
  }

  @Test
  void cropsShareOneScaleAndOrientation() {
    ColonyHistory grower = history(1);
    Envelope before = inCrop(grower.stages().get(0));
    Envelope after = inCrop(grower.stages().get(1));

    assertThat(grower.stages())
        .extracting(ColonyHistory.Stage::survey)
        .containsExactly("2013", "2014-05-02");
    assertThat(after.getWidth() / before.getWidth()).isCloseTo(60.0 / 50, within(0.01));
    assertThat(
            before.getWidth() * grower.stages().get(0).crop().orElseThrow().sideCm().orElseThrow())
        .isCloseTo(10, within(0.1));
    assertThat(grower.changeLabel()).isEqualTo("+44%");
    // The two pieces lie side by side on the reef, though one above the other in their file.
    assertThat(inCrop(history(5).stages().get(1)).getWidth())
        .isGreaterThan(2 * inCrop(history(5).stages().get(1)).getHeight());
  }

  @Test
  void aDeadColonyIsShownWhereItLay() {
    ColonyHistory.Stage end = history(2).stages().get(1);

    assertThat(end.fate()).contains(Fate.DEATH);
    assertThat(
            end.crop()
                .orElseThrow()
                .toSquare()
                .apply(end.lastSeen().get(0).centroid())
                .distanceTo(new Pixel(0.5, 0.5)))
        .isLessThan(0.02);
  }

  @Test
  void piecesAreShownThroughFissionAndFusion() {
    assertThat(history(5).stages().get(1).caption()).isEqualTo("fission, 2 pieces");
    assertThat(history(3).fusedWith()).containsExactly("Q-2013-4");
    assertThat(history(4).stages()).allMatch(stage -> stage.fused().size() == 1);
  }

  @Test
  void aQueryFiltersAndSorts() {
    List<ColonyHistory> all = List.copyOf(new TreeMap<>(histories).values());
    Optional<String> anyTaxon = Optional.empty();

    assertThat(
            new ColonyQuery(
                    "", anyTaxon, Optional.of(Fate.DEATH), 1, false, ColonyQuery.Order.PLOT_AND_ID)
                .apply(all))
        .containsExactly(history(2));
    assertThat(
            new ColonyQuery(
                    " q-2013-4",
                    anyTaxon,
                    Optional.empty(),
                    1,
                    false,
                    ColonyQuery.Order.PLOT_AND_ID)
                .apply(all))
        .containsExactly(history(4));
    // Radii of 60 to twice 25, and of 40 to 85.
    assertThat(
            new ColonyQuery(
                    "", anyTaxon, Optional.empty(), 2, false, ColonyQuery.Order.GREATEST_LOSS)
                .apply(all))
        .containsExactly(history(5), history(3));
  }

  private ColonyHistory history(int number) {
    return Objects.requireNonNull(histories.get("Q-2013-" + number));
  }

  private static Envelope inCrop(ColonyHistory.Stage stage) {
    return PixelRegion.union(stage.outlines().stream().map(ColonyHistory.Piece::region).toList())
        .map(stage.crop().orElseThrow().toSquare()::apply)
        .bounds();
  }

  private static Drawing disc(double x, double y, double radius) {
    return new Drawing(
        x + "-" + y,
        "Porites",
        Shape.Area.of(
            new PixelRegion(
                PixelRegion.FACTORY.createPoint(new Coordinate(x, y)).buffer(radius, 16))));
  }
}
