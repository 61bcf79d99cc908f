package org.coralcensus.demography.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.coralcensus.demography.SimulatedCensus;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Eigen;
import org.junit.jupiter.api.Test;

class ScriptingTest {
  /** λ² = 4 × 0.5, and R0 = 2 in two steps. */
  @Test
  void aMatrixIsAnalysedFromPlainArrays() {
    var matrix = ProjectionMatrix.of(new double[][] {{0, 4}, {0.5, 0}});
    assertThat(matrix.lambda()).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(matrix.generationTime()).isCloseTo(2, within(1e-12));
    assertThatThrownBy(() -> ProjectionMatrix.of(new double[][] {{1, 2}}))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void coloniesGiveTheLambdaOfTheirTrueRates() {
    List<Transition> rows = SimulatedCensus.of(20_000, new SplittableRandom(1));
    var colonies =
        Colonies.of(
            Sample.column(rows, Transition::size), Sample.column(rows, Transition::sizeNext));
    double truth =
        Eigen.lambdaOf(SimulatedCensus.TRUTH.on(new Mesh(-1, 4, 100), Eviction.EDGE).matrix());
    assertThat(colonies.integralProjection(100).lambda()).isCloseTo(truth, within(0.01));
  }

  @Test
  void tooLittleDataSaysWhy() {
    assertThatThrownBy(
            () -> Colonies.of(new double[] {1}, new double[] {2}).potentialRadialGrowth(0.975))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageStartingWith("undefined, because");
  }
}
