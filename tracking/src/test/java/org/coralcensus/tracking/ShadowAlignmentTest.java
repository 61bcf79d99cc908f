package org.coralcensus.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.coralcensus.tracking.Scenes.SIZE;
import static org.coralcensus.tracking.Scenes.aligned;
import static org.coralcensus.tracking.Scenes.disc;
import static org.coralcensus.tracking.Scenes.fatesOf;
import static org.coralcensus.tracking.Scenes.moved;
import static org.coralcensus.tracking.Scenes.turn;
import static org.coralcensus.tracking.census.Fate.STASIS;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.testing.SharedData;
import org.coralcensus.tracking.align.Alignment;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.GreyImage;
import org.coralcensus.tracking.plot.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Point;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Alignment by pixels, where features fail. The true map is the one that the test applied. */
class ShadowAlignmentTest {
  private static final Homography MIRROR = new Homography(-1, 0, 1000, 0, 1, 0, 0, 0, 1);
  private static final int SMALL = 400;

  /** Relief that lasts, under a growth that is new each year and a strung frame that is not. */
  private static View reef(int year, int plot, Homography pose, List<Drawing> colonies) {
    try (var scope = new MatScope()) {
      Mat light = noise(plot, 2.5, scope);
      Core.addWeighted(light, 22, noise(year, 1.2, scope), 30, 120, light);
      return view(year, posed(light, pose, scope), moved(colonies, pose), true);
    }
  }

  private static Mat noise(long seed, double grain, MatScope scope) {
    var random = new Random(seed);
    Mat noise = scope.own(new Mat(SMALL, SMALL, CvType.CV_64F));
    noise.put(0, 0, DoubleStream.generate(random::nextGaussian).limit(SMALL * SMALL).toArray());
    Imgproc.GaussianBlur(noise, noise, new Size(), grain);
    Core.normalize(noise, noise, SMALL);
    return noise;
  }

  private static Mat posed(Mat light, Homography pose, MatScope scope) {
    Homography toPhoto = Homography.shift(0.5, 0.5).then(Homography.scaling(1000.0 / light.cols()));
    Mat matrix = scope.own(new Mat(3, 3, CvType.CV_64F));
    matrix.put(0, 0, toPhoto.then(pose).then(toPhoto.inverse()).entries());
    Mat posed = scope.mat();
    Imgproc.warpPerspective(light, posed, matrix, light.size());
    posed.convertTo(posed, CvType.CV_8U);
    return posed;
  }

  private static View view(int year, Mat grey, List<Drawing> colonies, boolean strung) {
    for (int at = 4; strung && at < SMALL; at += 98) {
      int thickness = at == 4 || at > 390 ? 16 : 2;
      Imgproc.line(grey, new Point(at, 0), new Point(at, SMALL), new Scalar(250), thickness);
      Imgproc.line(grey, new Point(0, at), new Point(SMALL, at), new Scalar(250), thickness);
    }
    return new View(
        year + ".png",
        String.valueOf(year),
        LocalDate.of(year, 1, 1),
        SIZE,
        Lens.NONE,
        Markup.of(colonies, Naming.DEFAULT),
        Optional.of(Scale.ofMmPerPx(1)).filter(any -> year == 2013),
        Optional.of(GreyImage.of(new Picture(grey, SIZE))));
  }

  private static View site(int year, String file, Homography pose) {
    try (Picture whole =
            PhotoFile.grey(SharedData.path("photos/reef-after-heatwave/" + file), 1000);
        var scope = new MatScope()) {
      return view(
          year,
          posed(scope.own(whole.pixels().submat(new Rect(54, 115, 320, 320))), pose, scope),
          List.of(),
          false);
    }
  }

  private static void assertFound(PlotCensus census, Homography pose, double zoomPercent) {
    assertThat(census.layout().edges()).hasSize(1);
    Alignment found = census.layout().edges().get(0).alignment();
    assertThat(found.method()).isEqualTo(Alignment.Method.PIXELS);
    assertThat(census.layout().flatPhotos().get(0).probes())
        .allSatisfy(
            probe -> {
              assertThat(found.map().apply(probe).distanceTo(pose.apply(probe))).isLessThan(20);
              assertThat(found.map().zoomAt(probe))
                  .isCloseTo(pose.zoomAt(probe), withinPercentage(zoomPercent));
            });
  }

  @ParameterizedTest
  @CsvSource({"130, 0.85, 0, 0", "20, 1.2, 220, 0", "290, 1, 0, 0.0002"})
  void plotOfTwoColoniesIsFoundTurnedZoomedShiftedOrTilted(
      double degrees, double zoom, double shift, double perspective) {
    Homography pose =
        turn(degrees, zoom)
            .then(Homography.shift(-500, -500))
            .then(new Homography(1, 0, 0, 0, 1, 0, 0, perspective, 1))
            .then(Homography.shift(500 + shift, 500));
    List<Drawing> colonies = List.of(disc(400, 450, 30), disc(600, 520, 30));
    PlotCensus census =
        aligned(reef(2013, 1, Homography.IDENTITY, colonies), reef(2014, 1, pose, colonies));
    assertFound(census, pose, 1.5);
    assertThat(fatesOf(census)).containsExactly(STASIS, STASIS);
  }

  @Test
  void anotherPlotUnderTheSameStringsAndAMirrorImageAreRefused() {
    View first = reef(2013, 1, Homography.IDENTITY, List.of());
    assertThat(aligned(first, reef(2014, 2, Homography.IDENTITY, List.of())).layout().edges())
        .isEmpty();
    assertThat(aligned(first, reef(2014, 1, MIRROR, List.of())).layout().edges()).isEmpty();
  }

  /** The Baum Lab's two mosaics are already aligned with each other. */
  @ParameterizedTest
  @CsvSource({"25, 0.8", "140, 1.25"})
  void realPlotIsFoundAfterMostOfItsCoralDied(double degrees, double zoom) {
    View before = site(2013, "site5_2015.png", Homography.IDENTITY);
    assertFound(
        aligned(before, site(2014, "site5_2017.png", turn(degrees, zoom))), turn(degrees, zoom), 3);
    assertThat(
            aligned(before, site(2014, "site5_2017.png", turn(degrees, zoom).then(MIRROR)))
                .layout()
                .edges())
        .isEmpty();
  }
}
