package org.coralcensus.imaging.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point3;

class LensProfileTest {
  private static final ImageSize SIZE = new ImageSize(2000, 1500);
  private static final LensProfile RICH =
      new LensProfile(
          SIZE,
          1800,
          1810,
          990,
          760,
          List.of(-0.25, 0.08, 0.002, -0.001, 0.01, 0.02, 0.003, 0.001));

  @Test
  void distortsAsOpenCvProjects() {
    try (var scope = new MatScope()) {
      Mat camera = scope.own(new Mat(3, 3, CvType.CV_64F));
      camera.put(0, 0, 1800, 0, 990, 0, 1810, 760, 0, 0, 1);
      Mat zero = scope.own(Mat.zeros(3, 1, CvType.CV_64F));
      var projected = scope.own(new MatOfPoint2f());
      Calib3d.projectPoints(
          scope.own(new MatOfPoint3f(new Point3(0.5, -0.25, 1))),
          zero,
          zero,
          camera,
          scope.own(new MatOfDouble(RICH.coefficients().stream().mapToDouble(d -> d).toArray())),
          projected);
      Pixel ours = RICH.lensFor(SIZE).distort(new Pixel(990.5 + 900, 760.5 - 452.5));
      assertThat(
              ours.distanceTo(
                  new Pixel(projected.toArray()[0].x + 0.5, projected.toArray()[0].y + 0.5)))
          .isLessThan(1e-3);
    }
  }

  @Property(seed = "1")
  void undistortingInvertsDistortingEvenPastTheFold(
      @ForAll @DoubleRange(min = -0.4, max = 0.4) double k1,
      @ForAll @DoubleRange(max = 2000) double x,
      @ForAll @DoubleRange(max = 1500) double y) {
    for (LensProfile profile : List.of(RICH, LensProfile.radial(SIZE, 1500, k1))) {
      Lens lens = profile.lensFor(SIZE);
      assertThat(lens.distort(lens.undistort(new Pixel(x, y))).distanceTo(new Pixel(x, y)))
          .isLessThan(1e-5);
    }
  }

  @Test
  void halfSizeCopyBendsTheSameSpotTheSameWay() {
    Pixel full = RICH.lensFor(SIZE).undistort(new Pixel(100, 200));
    assertThat(
            RICH.lensFor(new ImageSize(1000, 750))
                .undistort(new Pixel(50, 100))
                .distanceTo(full.times(0.5)))
        .isLessThan(1e-6);
  }

  @Test
  void refusesCroppedAndTurnedPhotosButNotRoundedSizes() {
    assertThat(RICH.misfit(new ImageSize(667, 500))).isEmpty();
    assertThat(RICH.misfit(new ImageSize(2000, 1333))).isPresent();
    assertThat(RICH.misfit(new ImageSize(1500, 2000))).isPresent();
  }

  @Test
  void refusesProfileThatFoldsThePicture() {
    assertThat(LensProfile.radial(SIZE, 600, -0.6).misfit(SIZE)).isPresent();
  }

  @Test
  void fileRoundTrips(@TempDir Path folder) throws IOException {
    assertThat(LensFile.read(Files.writeString(folder.resolve("lens.yml"), LensFile.text(RICH))))
        .isEqualTo(RICH);
  }

  @Test
  void readsOpenCvsOwnSample() {
    LensProfile profile =
        LensFile.read(SharedData.path("photos/chessboard-air/left_intrinsics.yml"));
    assertThat(profile.fx()).isCloseTo(535.9, within(0.05));
    assertThat(profile.coefficients().get(0)).isCloseTo(-0.266, within(0.0005));
  }
}
