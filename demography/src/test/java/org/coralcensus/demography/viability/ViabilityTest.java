package org.coralcensus.demography.viability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.demography.matrix.VitalRates;
import org.junit.jupiter.api.Test;

class ViabilityTest {
  private static final RandomTrials CHANCE = new RandomTrials(1, 2);

  private static Matrix scalar(double growth) {
    return Matrix.ofRows(new double[] {growth});
  }

  @Test
  void oneClassGrowsAtTheGeometricMean() {
    var growth = StochasticGrowth.simulate(List.of(scalar(0.5), scalar(1.8)), CHANCE);
    assertThat(growth.logLambda()).isCloseTo(Math.log(0.9) / 2, within(4 * growth.standardError()));
    assertThat(growth.standardError()).isLessThan(0.001);
  }

  /** Two halvings take it under 0.3, so the chances are those of two heads in t tosses. */
  @Test
  void extinctionFollowsTheBinomial() {
    var risk = QuasiExtinction.simulate(List.of(scalar(0.5), scalar(1)), 0.3, 40_100, 4, CHANCE);
    assertThat(risk.cumulative())
        .containsExactly(new double[] {0, 0.25, 0.5, 11.0 / 16}, within(0.01));
    assertThatThrownBy(() -> risk.span().get()).hasMessageContaining("within 4 steps");
  }

  /** For one class, ∂ ln λs/∂s is the mean of 1/s. */
  @Test
  void stochasticSensitivityWeighsBadYearsMore() {
    var years = Stream.of(0.2, 0.8).map(s -> new LifeCycle(scalar(s), scalar(0))).toList();
    var survival = new VitalRates.Rate(VitalRates.Kind.SURVIVAL, 0);
    assertThat(StochasticSensitivity.simulate(years, 1).toShift(survival))
        .isCloseTo(3.125, within(0.04));
    assertThat(StochasticSensitivity.simulate(years, 1).elasticity(survival))
        .isCloseTo(1, within(1e-9));
  }

  /** n = 0.8 (0.5 n + 10) + 4, so n = 20. */
  @Test
  void outsideRecruitsHoldAPopulationAtItsEquilibrium() {
    var seasons =
        new Seasons(Stream.of(0.5, 0.8).map(s -> new LifeCycle(scalar(s), scalar(0))).toList());
    var population = new OpenPopulation(seasons, List.of(new double[] {10}, new double[] {4}));
    assertThat(population.equilibrium()).containsExactly(new double[] {20}, within(1e-12));
    for (OpenPopulation.Supply supply : OpenPopulation.Supply.values()) {
      double last = population.project(new double[] {500}, supply, 30, 2000, CHANCE).mean()[30];
      assertThat(last).isCloseTo(supply == OpenPopulation.Supply.MAXIMAL ? 10 : 20, within(0.4));
    }
  }
}
