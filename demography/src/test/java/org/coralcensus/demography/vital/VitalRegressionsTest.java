package org.coralcensus.demography.vital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.coralcensus.demography.SimulatedCensus;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.fit.FittedLine;
import org.coralcensus.demography.fit.Logistic;
import org.junit.jupiter.api.Test;

class VitalRegressionsTest {
  private static List<ScaledTransition> census(double... pairs) {
    return ScaledTransition.allOf(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(
                i ->
                    Transition.of(
                        "",
                        pairs[2 * i],
                        pairs[2 * i + 1],
                        pairs[2 * i + 1] > 0 ? Outcome.SURVIVED : Outcome.DIED))
            .toList(),
        SizeScale.LINEAR,
        TimeStep.UNKNOWN);
  }

  @Test
  void intervalsOfOneToFourYearsGiveTheYearlyRates() {
    var random = new SplittableRandom(2);
    List<Transition> rows =
        IntStream.range(0, 20_000)
            .mapToObj(
                i -> SimulatedCensus.follow("", random.nextGaussian(1.5, 0.6), 1 + i % 4, random))
            .toList();
    List<ScaledTransition> census =
        ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.of(rows));
    assertThat(NormalGrowth.fit(census).mean().coefficients())
        .containsExactly(new double[] {0.4, 0.8}, within(0.01));
    assertThat(NormalGrowth.fit(census).sd()).isCloseTo(0.2, within(0.004));
    assertThat(Survival.fit(census).logit().coefficients())
        .containsExactly(new double[] {0.5, 1}, within(0.08));
  }

  @Test
  void rescaledFitsMeetThePlainOnesAsIntervalsBecomeEqual() {
    List<Transition> rows = SimulatedCensus.of(200, new SplittableRandom(1));
    FittedLine plain =
        NormalGrowth.regress(ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN))
            .fitted();
    FittedLine rescaled =
        NormalGrowth.regress(
                ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.ofYears(1 + 1e-8)))
            .fitted();
    assertThat(rescaled.line().coefficients())
        .containsExactly(plain.line().coefficients(), within(1e-6));
    assertThat(rescaled.seAt(3)).isCloseTo(plain.seAt(3), within(1e-6));
  }

  @Test
  void unknownFatesAndUntrustedSizesChangeNoGrowthFit() {
    var rows = new ArrayList<>(SimulatedCensus.of(50, new SplittableRandom(1)));
    List<ScaledTransition> before = ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN);
    rows.add(Transition.of("unseen", 500, Double.NaN, Outcome.UNKNOWN));
    rows.add(Transition.of("arrival", Double.NaN, 500, Outcome.ARRIVAL));
    assertThat(ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN)).isEqualTo(before);
    rows.add(
        new Transition(
            "", "", "", "fused", "", null, 1, 10, 900, Outcome.SURVIVED, false, Double.NaN));
    List<ScaledTransition> after = ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN);
    assertThat(NormalGrowth.fit(after)).isEqualTo(NormalGrowth.fit(before));
    assertThat(Survival.regress(after).fitted().n()).isEqualTo(51);
  }

  @Test
  void withNoDeathsSurvivalIsOneAndHasNoCoefficients() {
    assertThat(Survival.fit(census(1, 2, 2, 3, 3, 3)).at(0)).isEqualTo(1);
    assertThatThrownBy(() -> Survival.regress(census(1, 2, 2, 3, 3, 3)))
        .hasMessage("undefined, because no colony died");
  }

  /**
   * R: glm((y + 0.4 * 0.6) / 1.4 ~ x, family = quasibinomial) with x = 1:5, y = c(0, 0, 1, 1, 1).
   */
  @Test
  void perfectSeparationIsReportedAndKeptFinite() {
    Logistic fit = Survival.regress(census(1, 0, 2, 0, 3, 3, 4, 4, 5, 5));
    assertThat(fit.separated()).isTrue();
    assertThat(fit.fitted().line().coefficients())
        .containsExactly(new double[] {-3.03823, 1.239017}, within(1e-5));
  }

  @Test
  void oneColonyGivesNoGrowth() {
    assertThatThrownBy(() -> NormalGrowth.fit(census(1, 2)))
        .hasMessageStartingWith("undefined, because fewer than two");
  }
}
