package org.coralcensus.demography.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class TransientsTest {
  private static Transients of(double[]... rows) {
    Matrix matrix = Matrix.ofRows(rows);
    return Transients.of(matrix, new Eigen(matrix), Optional.of(new double[] {1, 3}));
  }

  /** λ = 1, w = (0.75, 0.25) and v = (2/3, 2). */
  @Test
  void indicesFollowFromTheEigenvectors() {
    Transients found = of(new double[] {0.5, 1.5}, new double[] {1 / 6.0, 0.5});
    assertThat(found.reactivity()).isCloseTo(2, within(1e-9));
    assertThat(found.inertiaLower().get()).isCloseTo(2 / 3.0, within(1e-9));
    assertThat(found.observed().orElseThrow().inertia().get())
        .isCloseTo(2 / 3.0 / 4 + 1.5, within(1e-9));
    assertThat(found.observed().orElseThrow().maxAttenuation().get()).isEqualTo(1);
  }

  @Test
  void aCycleHasAFirstStepButNoLimit() {
    Transients found = of(new double[] {0, 2}, new double[] {0.5, 0});
    assertThat(found.reactivity()).isCloseTo(2, within(1e-9));
    assertThat(found.inertiaUpper().reason()).contains("cycles");
  }

  /** Half of the first class reach the second in the end, but only one in a million each step. */
  @Test
  void aVerySlowApproachStillEnds() {
    assertThat(of(new double[] {1 - 2e-6, 0}, new double[] {1e-6, 1}).maxAttenuation().get())
        .isCloseTo(0.5, within(1e-6));
  }

  /**
   * Staying with chance 0.5 and maturing with 0.2, the wait is geometric: mean 2 and variance 2.
   */
  @Test
  void ageAtMaturityIsAGeometricWait() {
    Maturity age =
        Maturity.of(
            LifeCycle.birthsInFirstRow(
                Matrix.ofRows(new double[] {0.5, 3}, new double[] {0.2, 0.9})));
    assertThat(new double[] {age.mean(), age.sd(), age.shareReaching()})
        .containsExactly(new double[] {3, Math.sqrt(2), 0.4}, within(1e-12));
  }
}
