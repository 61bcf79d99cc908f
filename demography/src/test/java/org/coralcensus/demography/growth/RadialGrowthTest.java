package org.coralcensus.demography.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.fit.BetaFit;
import org.junit.jupiter.api.Test;

class RadialGrowthTest {
  @Test
  void addedRadiusIsPerYear() {
    Transition row = Transition.of("", Math.PI * 4, Math.PI * 64, Outcome.SURVIVED).during("", 2);
    assertThat(Increment.of(row, TimeStep.of(List.of(row))).addedRadius())
        .isCloseTo(3, within(1e-12));
    assertThat(Increment.of(row, TimeStep.of(List.of(row))).shareKept(4))
        .isCloseTo(0.64, within(1e-12));
  }

  /** The mean of a beta(3, 2) share is 0.6, and the potential radius is 5 + 5. */
  @Test
  void theKernelIsAProperDensityWithTheRightMean() {
    var kernel = new RadialKernel(5, new BetaFit(3, 2, 0));
    double[] areas = IntStream.range(0, 4000).mapToDouble(i -> (i + 0.5) / 10).toArray();
    assertThat(Arrays.stream(areas).map(next -> kernel.density(25 * Math.PI, next) / 10).sum())
        .isCloseTo(1, within(1e-5));
    assertThat(
            Arrays.stream(areas).map(next -> next * kernel.density(25 * Math.PI, next) / 10).sum())
        .isCloseTo(60 * Math.PI, within(0.01));
    assertThat(kernel.below(25 * Math.PI, 50 * Math.PI)).isCloseTo(5.0 / 16, within(1e-12));
  }

  @Test
  void coloniesThatAllAddTheSameRadiusHaveNoPartialMortality() {
    List<Transition> rows =
        IntStream.range(1, 9)
            .mapToObj(
                r ->
                    Transition.of(
                        "", Math.PI * r * r, Math.PI * (r + 1) * (r + 1), Outcome.SURVIVED))
            .toList();
    RadialGrowth fit = RadialGrowth.fit(Increment.allOf(rows, TimeStep.UNKNOWN), 0.975);
    assertThat(fit.potential()).isCloseTo(1, within(1e-12));
    assertThat(fit.bySize().get().slope()).isCloseTo(0, within(1e-12));
    assertThat(fit.kept().reason()).contains("below potential growth");
  }

  /** The mean next area is the mean share times E[π (r + g)²], which gains π sd². */
  @Test
  void anUncertainIncrementAddsItsVarianceToTheArea() {
    var kernel = new RadialKernel(5, new BetaFit(3, 2, 0)).withUncertainty(1);
    double mean =
        IntStream.range(0, 1500)
            .mapToDouble(area -> 1 - kernel.below(25 * Math.PI, area + 0.5))
            .sum();
    assertThat(mean).isCloseTo(0.6 * Math.PI * 101, within(0.01));
  }
}
