package org.coralcensus.study.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coralcensus.fixtures.reef.Camera;
import org.coralcensus.fixtures.reef.Gear;
import org.coralcensus.fixtures.reef.Photographer;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.toml.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleSearchTest {
  private static final String PLATE = "checker = '4x4'\nsquare = '25 mm'";
  private static final SimulatedReef REEF =
      SimulatedReef.of(
          new ReefPlan(5, 3, 3, 15, new ImageSize(1200, 900), -0.12, 12, TrueRates.DEFAULT));
  @TempDir Path folder;

  @Test
  void aSimulatedPlateBecomesAnOrdinaryMark() throws IOException {
    assertFindsGear(search(PLATE, List.of()), REEF.plots().get(2).get(1), "plate 10 cm", "found");
  }

  @Test
  void aSimulatedFrameIsFoundOrCarriedAndNotImagined() throws IOException {
    Visit marked = REEF.plots().get(0).get(0);
    var rig =
        new ScaleSearch.MarkedPhoto(
            photo(marked), Markup.of(marked.drawings(), Naming.DEFAULT), marked.camera().lens());
    ScaleSearch unaided = search("frame = '1 x 0.75 m'", List.of());
    ScaleSearch carrying = search("", List.of(rig));
    assertFindsGear(unaided, marked, "frame 100x75 cm", "found");

    Visit other = REEF.plots().get(1).get(1);
    Camera flexed =
        new Camera(
            marked.camera().size(),
            marked.camera().lens(),
            marked.camera().toIdeal().then(Homography.similarity(1.01, 0.01, 3, -12)));
    assertFindsGear(
        carrying,
        new Visit(
            "rig",
            other.plotSeed(),
            1,
            other.date(),
            other.truth(),
            List.of(),
            flexed,
            Gear.FRAME,
            other.gearCornersMm()),
        "frame 100x75 cm",
        "carried");

    Path bare = photo(REEF.plots().get(0).get(2));
    assertThat(unaided.find(bare, marked.camera().lens())).isEmpty();
    assertThat(carrying.find(bare, marked.camera().lens())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"checker = \"4x4\"|square", "chequer = \"4x4\"|checker", "frame = \"50\"|50x50 cm"})
  void mistakenSettingsNameTheRemedy(String toml, String remedy) {
    assertThatThrownBy(() -> search(toml, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  private void assertFindsGear(ScaleSearch search, Visit visit, String name, String source)
      throws IOException {
    List<Drawing> found = search.find(photo(visit), visit.camera().lens());
    assertThat(found)
        .extracting(Drawing::name, Drawing::source)
        .containsExactly(tuple(name, source));
    double truePx =
        PixelRegion.inside(visit.gearCornersMm().stream().map(visit.camera()::project).toList())
            .area();
    assertThat(
            Markup.of(found, Naming.DEFAULT)
                .marks(Mark.KnownRectangle.class)
                .get(0)
                .region()
                .area())
        .isCloseTo(truePx, withinPercentage(1));
  }

  private Path photo(Visit visit) throws IOException {
    Path file = folder.resolve(visit.plot() + visit.survey() + ".jpg");
    return Files.exists(file) ? file : Files.write(file, Photographer.jpeg(visit));
  }

  private static ScaleSearch search(String toml, List<ScaleSearch.MarkedPhoto> marked) {
    return new ScaleSearch(
        ScaleSettings.read(Section.parse(Path.of("coralcensus.toml"), toml)), marked);
  }
}
