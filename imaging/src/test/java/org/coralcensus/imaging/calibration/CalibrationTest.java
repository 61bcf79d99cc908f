package org.coralcensus.imaging.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.lens.LensProfile;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final ImageSize SIZE = new ImageSize(1600, 1200);
  private static final Checker BOARD = new Checker(8, 6);

  @Test
  void aOneTermLensGetsOneTerm() {
    Calibration calibration =
        Calibration.of(views(List.of(-0.2, 0.0, 0.0, 0.0), 9), BOARD, SIZE).orElseThrow();
    assertThat(calibration.terms()).isEqualTo(Terms.K1);
    assertThat(calibration.profile().fx()).isCloseTo(1400, withinPercentage(0.5));
    assertThat(calibration.profile().coefficients().get(0)).isCloseTo(-0.2, within(0.01));
  }

  @Test
  void aSecondTermIsUsedWhereTheViewsShowItAndABadViewIsRejected() {
    List<List<Pixel>> views = new ArrayList<>(views(List.of(-0.4, 0.5, 0.0, 0.0), 10));
    views.set(
        3,
        views.get(3).stream()
            .map(p -> new Pixel(p.x() + 4 * Math.sin(p.y() / 40), p.y()))
            .toList());
    Calibration calibration = Calibration.of(views, BOARD, SIZE).orElseThrow();
    assertThat(calibration.terms()).isEqualTo(Terms.K1_K2);
    assertThat(IntStream.range(0, 10).filter(i -> !calibration.views().get(i).kept()))
        .containsExactly(3);
  }

  @Test
  void aSlackStringDoesNotBendTheLens() {
    Lens lens = LensProfile.radial(SIZE, 1600, -0.2).lensFor(SIZE);
    List<List<Pixel>> lines = new ArrayList<>();
    for (int line = 0; line < 9; line++) {
      double y = 60 + 135 * line;
      double sag = line == 1 ? 25 : 0;
      lines.add(
          IntStream.rangeClosed(0, 8)
              .mapToObj(i -> lens.distort(new Pixel(200 * i, y + sag * Math.sin(Math.PI * i / 8))))
              .toList());
    }
    StraightFit fit = StraightFit.of(lines, SIZE).orElseThrow();
    assertThat(fit.dropped()).isEqualTo(1);
    assertThat(fit.profile().coefficients().get(0)).isCloseTo(-0.2, within(0.001));
  }

  /** A pinhole camera of 1400 px sees the board tilted by 0.5 radians about changing axes. */
  private static List<List<Pixel>> views(List<Double> coefficients, int count) {
    Lens lens = new LensProfile(SIZE, 1400, 1400, 799.5, 599.5, coefficients).lensFor(SIZE);
    var random = new Random(1);
    List<List<Pixel>> views = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Homography view =
          Homography.shift(-3 + 2.2 * Math.cos(2.4 * i), -2 + 1.4 * Math.sin(2.4 * i))
              .then(Homography.similarity(1, i, 0, 0))
              .then(new Homography(1, 0, 0, 0, Math.cos(0.5), 0, 0, Math.sin(0.5), 10))
              .then(Homography.similarity(1400, -i, 800, 600));
      views.add(
          BOARD.innerCorners().stream()
              .map(corner -> lens.distort(view.apply(corner)))
              .map(
                  p ->
                      new Pixel(
                          p.x() + 0.1 * random.nextGaussian(), p.y() + 0.1 * random.nextGaussian()))
              .toList());
    }
    return views;
  }
}
