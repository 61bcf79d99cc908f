package org.coralcensus.imaging.segment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coralcensus.imaging.segment.PaintedReef.BROWN;
import static org.coralcensus.imaging.segment.PaintedReef.disc;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Scalar;

/** What every engine must do. The truth is the shape that was painted. */
class OutlinerTest {
  private static final PixelRegion SHAPE =
      PixelRegion.union(List.of(disc(140, 150, 40), disc(185, 165, 25)));

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void everyKindOfPromptFindsAPlainShapeAndObeysClicks(String engine) {
    try (Picture picture = new PaintedReef().with(SHAPE, BROWN).picture()) {
      Outliner outliner = TestEngines.named(engine).open(picture);
      Prompt click = Prompt.clicks(List.of(new Pixel(150, 150)), List.of());
      for (Prompt prompt :
          List.of(
              Prompt.box(SHAPE.bounds()),
              Prompt.around(SHAPE.grown(9)),
              Prompt.carried(SHAPE.grown(-4)),
              click)) {
        assertThat(Regions.overlap(outliner.outline(prompt).region(), SHAPE))
            .as(prompt.kind().name())
            .isGreaterThan(0.85);
      }
      assertThat(outliner.alternatives(click)).startsWith(outliner.outline(click));
      var unwanted = new Pixel(190, 168);
      var wanted = new Pixel(215, 120);
      Prompt corrected =
          Prompt.box(SHAPE.bounds()).withClick(unwanted, false).withClick(wanted, true);
      assertThat(Regions.holds(outliner.outline(corrected).region(), unwanted)).isFalse();
      assertThat(Regions.holds(outliner.outline(corrected).region(), wanted)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void aClickOnASavedOutlineChangesItOnlyThere(String engine) {
    PixelRegion saved = disc(140, 150, 39);
    try (Picture picture = new PaintedReef().with(SHAPE, BROWN).picture()) {
      Prompt prompt = Prompt.correcting(saved).withClick(new Pixel(195, 167), true);
      PixelRegion region = TestEngines.named(engine).open(picture).outline(prompt).region();
      PixelRegion farSide = PixelRegion.box(0, 0, 135, 300);
      assertThat(Regions.overlap(region, SHAPE)).isGreaterThan(0.88);
      assertThat(Regions.overlap(region.intersection(farSide), saved.intersection(farSide)))
          .isGreaterThan(0.999);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void aRulerDoesNotCutAColonyButAClickedPatchIsAHole(String engine) {
    PixelRegion colony = disc(150, 150, 70);
    PixelRegion patch = disc(150, 115, 18);
    PixelRegion ruler = PixelRegion.box(0, 165, 300, 179);
    try (Picture picture =
        new PaintedReef().with(colony.minus(patch), BROWN).with(ruler, Scalar.all(250)).picture()) {
      Prompt prompt = Prompt.box(colony.bounds()).withClick(patch.centroid(), false);
      PixelRegion region = TestEngines.named(engine).open(picture).outline(prompt).region();
      assertThat(region.patches()).hasSize(1);
      assertThat(region.intersection(patch).area()).isLessThan(0.4 * patch.area());
      assertThat(Regions.overlap(region, colony.minus(patch))).isGreaterThan(0.9);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void aClickInTheDeadMiddleOfASavedOutlineLeavesItsRim(String engine) {
    PixelRegion ring = disc(150, 150, 70).minus(disc(150, 150, 38));
    try (Picture picture = new PaintedReef().with(ring, BROWN).picture()) {
      Prompt prompt = Prompt.correcting(disc(150, 150, 70)).withClick(new Pixel(150, 150), false);
      PixelRegion region = TestEngines.named(engine).open(picture).outline(prompt).region();
      assertThat(Regions.overlap(region, ring)).isGreaterThan(0.8);
    }
  }

  @Test
  void onlyAStraightGapThatNobodyClickedIsBridged() {
    PixelRegion colony = disc(100, 100, 50);
    PixelRegion cut = colony.minus(PixelRegion.box(0, 105, 200, 120));
    PixelRegion twins = PixelRegion.union(List.of(disc(50, 50, 30), disc(115, 50, 30)));
    assertThat(Regions.overlap(Crossings.bridged(cut, List.of()), colony)).isGreaterThan(0.96);
    assertThat(Crossings.bridged(cut, List.of(new Pixel(100, 112))).patches()).hasSize(2);
    assertThat(Crossings.bridged(twins, List.of()).patches()).hasSize(2);
  }

  @Property(seed = "9", tries = 15)
  void anyBoxGivesAValidOutlineOnThePhotoOrNothing(@ForAll long seed) {
    var random = new Random(seed);
    double x = random.nextDouble(-40, 320);
    double y = random.nextDouble(-40, 320);
    var box =
        new Envelope(x, x + Math.exp(random.nextDouble(6)), y, y + Math.exp(random.nextDouble(6)));
    try (Picture picture = new PaintedReef().picture()) {
      Outlined outlined = TestEngines.named("builtin").open(picture).outline(Prompt.box(box));
      assertThat(outlined.region().geometry().isValid()).isTrue();
      assertThat(outlined.region().minus(picture.stored().bounds()).area()).isLessThan(1e-6);
      assertThat(outlined.confidence()).isBetween(0.0, 1.0);
    }
  }

  /** J. Madin traced this colony. */
  @ParameterizedTest
  @ValueSource(strings = {"builtin", "sam"})
  void oneBoxOutlinesARealColony(String engine) {
    Path photo = SharedData.path("photos/plate-colony/AC1252_F7_T_A_C.JPG");
    List<Drawing> drawn = DrawingFile.read(DrawingFile.beside(photo).orElseThrow()).drawings();
    PixelRegion colony = Markup.of(drawn, Naming.DEFAULT).colonies().get(0).region();
    try (Picture picture = PhotoFile.colour(photo, 1000)) {
      Outlined made = TestEngines.named(engine).open(picture).outline(Prompt.box(colony.bounds()));
      assertThat(Regions.overlap(made.region(), colony)).isGreaterThan(0.85);
    }
  }
}
