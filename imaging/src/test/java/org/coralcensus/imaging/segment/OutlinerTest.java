package org.coralcensus.imaging.segment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.OpenCv;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

class OutlinerTest {
  @Test
  void oneBoxReachesTheTargetOnTheHalfThatWasNotTunedOn() {
    try (var reef = LabelledReef.outlines(SharedData.path("photos"))) {
      var trials = OutliningFigures.boxes(reef, reef.reportingHalf(OutliningFigures.LEAST_PX));
      assertThat(trials).hasSize(55);
      assertThat(OutliningFigures.mean(trials, OutliningFigures.Trial::overlap))
          .isGreaterThanOrEqualTo(0.73);
    }
  }

  @Test
  void oneBoxOutlinesAColonyAtFullResolution() {
    var trial = OutliningFigures.plateColony(SharedData.path("photos"));
    assertThat(trial.overlap()).isGreaterThan(0.8).isGreaterThan(trial.startOverlap());
  }

  @Test
  void realOutlinesCarriedAYearBeatTheOutlinesTheyStartFrom() {
    var trials = OutliningFigures.carriedAYear(SharedData.path("photos"));
    assertThat(OutliningFigures.mean(trials, OutliningFigures.Trial::overlap))
        .isGreaterThan(OutliningFigures.mean(trials, OutliningFigures.Trial::startOverlap));
  }

  @Test
  void roughenedRealOutlinesAreImproved() {
    try (var reef = LabelledReef.outlines(SharedData.path("photos"))) {
      var random = new SplittableRandom(1);
      var trials =
          OutliningFigures.trials(
              CueOutliner.of(reef.picture()),
              reef.reportingHalf(2000),
              colony -> Prompts.earlier(colony, random));
      assertThat(OutliningFigures.mean(trials, OutliningFigures.Trial::overlap))
          .isGreaterThan(
              OutliningFigures.mean(trials, OutliningFigures.Trial::startOverlap) + 0.03);
    }
  }

  @Test
  void everyKindOfPromptFindsAPlainShapeAndObeysClicks() {
    PixelRegion shape = PixelRegion.union(List.of(disc(140, 150, 40), disc(185, 165, 25)));
    try (Picture picture = painted(shape)) {
      CueOutliner outliner = CueOutliner.of(picture);
      for (Prompt prompt :
          List.of(
              Prompt.box(shape.bounds()),
              Prompt.around(shape.grown(9)),
              Prompt.carried(shape.grown(-5)),
              Prompt.clicks(List.of(new Pixel(150, 150)), List.of()))) {
        assertThat(OutliningFigures.iou(outliner.outline(prompt).region(), shape))
            .as(prompt.kind().name())
            .isGreaterThan(0.85);
      }
      var unwanted = new Pixel(190, 168);
      var wanted = new Pixel(215, 120);
      PixelRegion corrected =
          outliner
              .outline(
                  Prompt.box(shape.bounds()).withClick(unwanted, false).withClick(wanted, true))
              .region();
      assertThat(Finishing.holds(corrected, unwanted)).isFalse();
      assertThat(Finishing.holds(corrected, wanted)).isTrue();
    }
  }

  @Property(seed = "9", tries = 15)
  void anyBoxGivesAValidOutlineOnThePhotoOrNothing(@ForAll long seed) {
    var random = new Random(seed);
    double x = random.nextDouble(-40, 320);
    double y = random.nextDouble(-40, 320);
    var box =
        new Envelope(x, x + Math.exp(random.nextDouble(6)), y, y + Math.exp(random.nextDouble(6)));
    try (Picture picture = painted(PixelRegion.EMPTY)) {
      Outlined outlined = CueOutliner.of(picture).outline(Prompt.box(box));
      assertThat(outlined.region().geometry().isValid()).isTrue();
      assertThat(outlined.region().minus(picture.stored().bounds()).area()).isLessThan(1e-6);
      assertThat(outlined.confidence()).isBetween(0.0, 1.0);
    }
  }

  private static PixelRegion disc(double x, double y, double radius) {
    return CueOutliner.discs(List.of(new Pixel(x, y)), radius);
  }

  /** A brown shape on grey, both with noise. */
  private static Picture painted(PixelRegion shape) {
    OpenCv.load();
    var random = new Random(1);
    var inside = new IndexedPointInAreaLocator(shape.geometry());
    byte[] pixels = new byte[300 * 300 * 3];
    for (int i = 0; i < pixels.length; i++) {
      int row = i / 900;
      boolean colony = inside.locate(new Coordinate(i / 3 % 300 + 0.5, row + 0.5)) == 0;
      pixels[i] = (byte) ((colony ? 80 + 45 * (i % 3) : 100) + random.nextInt(30));
    }
    var mat = new Mat(300, 300, CvType.CV_8UC3);
    mat.put(0, 0, pixels);
    return new Picture(mat, new ImageSize(300, 300));
  }
}
