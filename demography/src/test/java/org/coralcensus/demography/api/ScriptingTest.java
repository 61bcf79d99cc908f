package org.coralcensus.demography.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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

  /** Every other colony is made to grow 0.1 more in log10. */
  @Test
  void formulasTakeColumnsFromPlainArrays() {
    List<Transition> rows = SimulatedCensus.of(2000, new SplittableRandom(1));
    double[] warmth = IntStream.range(0, rows.size()).mapToDouble(i -> i % 2).toArray();
    double[] next =
        IntStream.range(0, rows.size())
            .mapToDouble(i -> rows.get(i).sizeNext() * Math.pow(10, 0.1 * warmth[i]))
            .toArray();
    FittedProjection fit =
        Colonies.of(Sample.column(rows, Transition::size), next)
            .withColumn("warmth", warmth)
            .ipm()
            .growthFormula("size", "size + warmth")
            .fit();
    assertThat(fit.growthCoefficients().get("warmth")).isCloseTo(0.1, within(0.03));
    double[] limits = fit.lambdaInterval(20, 1);
    assertThat(fit.kernel().lambda())
        .isStrictlyBetween(limits[0], limits[1])
        .isLessThan(fit.kernelAt(Map.of("warmth", "1")).lambda());
    assertThat(fit.warnings()).isEmpty();
  }
}
