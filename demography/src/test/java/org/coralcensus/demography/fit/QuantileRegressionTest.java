package org.coralcensus.demography.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuantileRegressionTest {
  /** Some best line passes through two points, so trying every pair finds the least loss. */
  @Property(seed = "7", tries = 400)
  void noLineThroughTwoPointsIsBetter(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 25) int n,
      @ForAll @DoubleRange(min = 0.02, max = 0.98) double tau,
      @ForAll boolean tied) {
    var random = new SplittableRandom(seed);
    double[] x =
        random.doubles(n, 0, 4).map(value -> tied ? Math.floor(value) / 10 : value).toArray();
    double[] y =
        random.doubles(n, -2, 2).map(value -> tied ? Math.floor(value) / 10 : value).toArray();
    x[0] = 5;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < i; j++) {
        double slope = (y[i] - y[j]) / (x[i] - x[j]);
        if (Double.isFinite(slope)) {
          least =
              Math.min(
                  least, QuantileRegression.loss(x, y, tau, new Line(y[i] - slope * x[i], slope)));
        }
      }
    }
    assertThat(QuantileRegression.loss(x, y, tau, QuantileRegression.fit(x, y, tau)))
        .isCloseTo(least, within(1e-9));
  }

  @Test
  void theLevelIsAnOrderStatistic() {
    assertThat(QuantileRegression.level(new double[] {5, 1, 4, 2, 3}, 0.7)).isEqualTo(4);
    assertThat(QuantileRegression.levelIsUnique(new double[] {5, 1, 4, 2, 3}, 0.7)).isTrue();
    assertThat(QuantileRegression.levelIsUnique(new double[] {5, 1, 4, 2, 3}, 0.6)).isFalse();
  }
}
