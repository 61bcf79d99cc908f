package org.coralcensus.study.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.Visit;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.LensFile;
import org.coralcensus.imaging.lens.LensProfile;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.study.toml.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LensesTest {
  private static final ImageSize SIZE = new ImageSize(1600, 1200);
  @TempDir Path folder;

  @Test
  void linesThroughTheCentreAreNotUsed() {
    List<Mark.Straight> spokes =
        IntStream.range(0, 6)
            .mapToObj(
                i ->
                    new Mark.Straight(
                        IntStream.range(-3, 4)
                            .mapToObj(
                                r ->
                                    new Pixel(
                                        800 + 150 * r * Math.cos(i), 600 + 150 * r * Math.sin(i)))
                            .toList()))
            .toList();
    var shot = shot("camera", Optional.empty(), spokes);
    PhotoLens lens = lenses("", shot).of(shot);
    assertThat(lens.profile()).isEmpty();
    assertThat(lens.doubts()).singleElement().asString().contains("do not fix the lens");
  }

  @Test
  void marksServeEveryPhotoOfTheirCameraAndNoOther() {
    Visit visit = SimulatedReef.of(ReefPlan.of(1, 1, 1)).visits().get(0);
    Lenses lenses =
        lenses(
            "",
            shot(
                "A",
                Optional.empty(),
                Markup.of(visit.straightMarks(), Naming.DEFAULT).marks(Mark.Straight.class)));
    assertThat(lenses.of(shot("A", Optional.empty(), List.of())).label())
        .isEqualTo("straight marks");
    assertThat(lenses.of(shot("B", Optional.empty(), List.of())).profile()).isEmpty();
  }

  @Test
  void aFlatPortIsAddedOnlyOnce() throws IOException {
    String inAir = LensFile.text(LensProfile.radial(SIZE, 1500, -0.1));
    var plain =
        shot("", Optional.of(Files.writeString(folder.resolve("air.yml"), inAir)), List.of());
    var converted =
        shot(
            "",
            Optional.of(Files.writeString(folder.resolve("sea.yml"), inAir + LensFile.portNote())),
            List.of());
    Lenses lenses = lenses("flat_port = true");
    assertThat(lenses.of(plain).profile().orElseThrow().fx()).isCloseTo(1500 * 1.34, within(1.0));
    assertThat(lenses.of(converted).profile().orElseThrow().fx()).isEqualTo(1500);
  }

  @Test
  void aFlatPortWithNoFieldOfViewIsADoubt() {
    assertThat(lenses("flat_port = true").of(shot("", Optional.empty(), List.of())).doubts())
        .singleElement()
        .asString()
        .contains("focal_length_35mm");
  }

  @Test
  void anotherCamerasProfileIsRefused() throws IOException {
    Path wide =
        Files.writeString(
            folder.resolve("wide.yml"),
            LensFile.text(LensProfile.radial(new ImageSize(1920, 1080), 1500, -0.1)));
    assertThatThrownBy(() -> lenses("").of(shot("", Optional.of(wide), List.of())))
        .hasMessageContaining("Q1.jpg")
        .hasMessageContaining("wide.yml");
  }

  private Lenses lenses(String toml, Lenses.Shot... shots) {
    return new Lenses(
        LensSettings.read(Section.parse(folder.resolve("coralcensus.toml"), toml)), List.of(shots));
  }

  private static Lenses.Shot shot(
      String camera, Optional<Path> profile, List<Mark.Straight> straights) {
    return new Lenses.Shot(
        Path.of("Q1.jpg"),
        new PhotoInfo(SIZE, 1, Optional.empty(), camera, OptionalDouble.empty()),
        profile,
        straights);
  }
}
