package org.coralcensus.imaging.segment.suggest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.imaging.segment.PaintedReef.BROWN;
import static org.coralcensus.imaging.segment.PaintedReef.disc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.PaintedReef;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.TestEngines;
import org.coralcensus.imaging.segment.grid.Appearance;
import org.coralcensus.testing.TestPhotos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.opencv.core.Core;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** The truth is what was painted. */
class SuggestionsTest {
  private static final PixelRegion ALL = PaintedReef.SIZE.bounds();
  private static final PixelRegion COLONY = disc(110, 120, 45);
  private static final OutliningEngine BUILT_IN = TestEngines.named("builtin");

  @Test
  void anUnchangedColonyKeepsEvenACarelessOutline() {
    PixelRegion careless = disc(114, 120, 52);
    Picture later = reef(COLONY);
    Core.multiply(later.pixels(), new Scalar(1.2, 0.9, 0.7), later.pixels());
    Imgproc.GaussianBlur(later.pixels(), later.pixels(), new Size(), 1);

    Suggestion carried = carry(BUILT_IN, careless, reef(COLONY), later, ALL);

    assertThat(carried.condition()).isEqualTo(Condition.ALIVE);
    assertThat(carried.region().area()).isCloseTo(careless.area(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void growthIsAddedToThePersonsOwnEdge(String engine) {
    Suggestion carried =
        carry(TestEngines.named(engine), COLONY.grown(1), reef(COLONY), reef(COLONY.grown(6)), ALL);
    assertThat(Regions.radius(carried.region())).isBetween(45 + 1 + 5.0, 45 + 1 + 7.0);
  }

  @Test
  void growthStopsAtTheFrame() {
    PixelRegion frame = PixelRegion.box(64, 10, 290, 290);
    Suggestion carried = carry(BUILT_IN, COLONY, reef(COLONY), reef(COLONY.grown(6)), frame);
    assertThat(carried.region().bounds().getMinX()).isBetween(64.0, 64.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void aColonyThatIsGoneIsDeadAndAWhiteOneIsNot(String name) {
    OutliningEngine engine = TestEngines.named(name);
    Picture bleached = new PaintedReef().with(COLONY, Scalar.all(205)).picture();
    assertThat(carry(engine, COLONY, reef(COLONY), new PaintedReef().picture(), ALL).condition())
        .isEqualTo(Condition.DEAD);
    assertThat(carry(engine, COLONY, reef(COLONY), bleached, ALL).condition())
        .isIn(Condition.ALIVE, Condition.UNSURE);
  }

  @Test
  void aColonyThatLostAThirdIsPartlyDead() {
    PixelRegion left = COLONY.minus(PixelRegion.box(123, 0, 300, 300));
    Suggestion carried = carry(BUILT_IN, COLONY, reef(COLONY), reef(left), ALL);
    assertThat(carried.condition()).isEqualTo(Condition.PARTLY_DEAD);
    assertThat(Regions.overlap(carried.region(), left)).isGreaterThan(0.85);
  }

  @Test
  void aColonyInABlackMarginIsUnsureNotDead() {
    Picture later = reef(COLONY);
    later.pixels().colRange(0, 170).setTo(Scalar.all(0));
    Suggestion carried = carry(BUILT_IN, COLONY, reef(COLONY), later, ALL);
    assertThat(carried.condition()).isEqualTo(Condition.UNSURE);
    assertThat(carried.confidence()).isZero();
  }

  @Test
  void aNewColonyIsFoundWithItsTaxonUnlessItWasThereOrWasTurnedDown() {
    PixelRegion recruit = disc(225, 215, 22);
    PixelRegion both = PixelRegion.union(List.of(COLONY, recruit));
    try (var earlier = PhotoPixels.of(reef(COLONY));
        var later = PhotoPixels.of(reef(both))) {
      List<ColonyOutline> known = List.of(outline(COLONY));
      var taught =
          TissueClassifier.learn(
              List.of(TrainingExamples.of(BUILT_IN, earlier, known, ALL, List.of())));
      var finder = new ColonyFinder(BUILT_IN, later, () -> taught, List.of(COLONY));
      Function<PhotoPixels, Optional<OtherYear>> since =
          photo -> Optional.of(new OtherYear(known, ALL, Optional.of(photo), p -> p));

      assertThat(finder.find(ALL, List.of(COLONY), since.apply(earlier)))
          .singleElement()
          .matches(one -> Regions.overlap(one.region(), recruit) > 0.8)
          .matches(one -> one.colony().taxon().equals("Porites") && !one.isCarried());
      assertThat(finder.find(ALL, List.of(COLONY), since.apply(later))).isEmpty();
      assertThat(finder.find(ALL, List.of(COLONY, recruit), Optional.empty())).isEmpty();
    }
  }

  @Test
  void whatWasTurnedDownLowersTheScoreOfItsLike() {
    PixelRegion sponge = disc(220, 200, 40);
    try (var taught = PhotoPixels.of(reef(COLONY));
        var other =
            PhotoPixels.of(new PaintedReef().with(sponge, new Scalar(60, 90, 190)).picture())) {
      var first = TrainingExamples.of(BUILT_IN, taught, List.of(outline(COLONY)), ALL, List.of());
      var second =
          TrainingExamples.of(BUILT_IN, other, List.of(), PixelRegion.EMPTY, List.of(sponge));
      Appearance seen =
          PhotoTiles.describe(BUILT_IN, other, PhotoTiles.of(BUILT_IN, other, List.of()).get(0));
      ToDoubleFunction<List<TrainingExamples>> score =
          examples ->
              seen.scored(TissueClassifier.learn(examples).orElseThrow()::score).meanOver(sponge);

      assertThat(score.applyAsDouble(List.of(first, second)))
          .isLessThan(score.applyAsDouble(List.of(first)) - 0.2);
    }
  }

  @Test
  void aTaggedColonyIsFoundAgainElsewhereInItsPhoto() {
    PixelRegion moved = disc(180, 165, 60);
    try (var earlier = PhotoPixels.of(reef(COLONY));
        var later = PhotoPixels.of(reef(moved))) {
      Suggestion found =
          TaggedColony.find(TestEngines.named("sam"), earlier, outline(COLONY), later, ALL);
      assertThat(found.condition()).isEqualTo(Condition.ALIVE);
      assertThat(Regions.overlap(found.region(), moved)).isGreaterThan(0.9);
    }
  }

  @Test
  void detailThatTheOverviewLacksIsReadFromTheFile(@TempDir Path folder) throws IOException {
    Path file =
        Files.write(
            folder.resolve("map.png"), TestPhotos.encoded(TestPhotos.noise(2400, 200), "png"));
    UnaryOperator<Pixel> window = Homography.shift(2100, 50)::apply;
    try (var map = PhotoPixels.open(file, 300);
        Picture whole = PhotoFile.colour(file, 2400);
        Picture part = map.redraw(new ImageSize(100, 100), window)) {
      assertThat(map.overview().reduction()).isGreaterThan(2);
      assertThat(
              Core.norm(part.pixels(), whole.pixels().submat(50, 150, 2100, 2200), Core.NORM_INF))
          .isLessThanOrEqualTo(1);
    }
  }

  @Property(seed = "4", tries = 30)
  void closeupsShowEveryColonyOnceAndWhole(@ForAll long seed) {
    var random = new Random(seed);
    var photo = new ImageSize(3000, 900);
    List<PixelRegion> colonies =
        Stream.generate(
                () ->
                    disc(
                        random.nextDouble(3000),
                        random.nextDouble(900),
                        Math.exp(random.nextDouble(2, 6))))
            .limit(25)
            .map(photo.bounds()::intersection)
            .toList();
    List<Closeup> closeups = Closeup.of(colonies, photo, 0.15);
    assertThat(closeups.stream().flatMap(c -> c.members().stream()))
        .hasSize(25)
        .doesNotHaveDuplicates();
    for (Closeup closeup : closeups) {
      assertThat(closeup.members().stream().map(colonies::get))
          .allMatch(c -> Regions.overlap(closeup.outward(closeup.inward(c)), c) > 0.98);
    }
  }

  private static Picture reef(PixelRegion colony) {
    return new PaintedReef().with(colony, BROWN).picture();
  }

  private static ColonyOutline outline(PixelRegion region) {
    return new ColonyOutline("1", "Porites", "", List.of(), region, "");
  }

  private static Suggestion carry(
      OutliningEngine engine,
      PixelRegion drawn,
      Picture first,
      Picture second,
      PixelRegion visible) {
    try (var earlier = PhotoPixels.of(first);
        var later = PhotoPixels.of(second)) {
      var finder = new ColonyFinder(engine, later, Optional::empty, List.of());
      var year = new OtherYear(List.of(outline(drawn)), visible, Optional.of(earlier), p -> p);
      return new ColonyCarrier(engine, later, visible, finder).carry(year).get(0);
    }
  }
}
