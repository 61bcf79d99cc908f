package org.coralcensus.demography.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.SimulatedCensus;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  private static Replicates<Double> meanSize(List<Transition> rows, Unit unit, int threads) {
    Function<List<Transition>, Double> mean =
        drawn -> Sample.mean(Sample.column(drawn, Transition::size));
    return new Bootstrap(1000, new RandomTrials(1, threads))
        .run(unit.gather(rows, row -> row), mean.apply(rows), (drawn, random) -> mean.apply(drawn));
  }

  private static List<Transition> colonies(int count) {
    var random = new SplittableRandom(5);
    return IntStream.range(0, count)
        .mapToObj(i -> Transition.of("c" + i, random.nextGaussian(50, 10), 1, Outcome.SURVIVED))
        .toList();
  }

  private static double textbookError(List<Transition> rows) {
    return Sample.sd(Sample.column(rows, Transition::size)) / Math.sqrt(rows.size());
  }

  @Test
  void repeatedRowsOfAColonyAddNoCertainty() {
    List<Transition> once = colonies(200);
    List<Transition> fiveTimes =
        once.stream().flatMap(row -> Collections.nCopies(5, row).stream()).toList();
    assertThat(meanSize(fiveTimes, Unit.COLONY, 1).standardError(mean -> mean))
        .isCloseTo(textbookError(once), withinPercentage(6));
  }

  @Test
  void plotsAreDrawnWholeOnRequest() {
    List<Transition> once = colonies(100);
    List<Transition> plots =
        once.stream()
            .flatMap(
                row ->
                    IntStream.range(0, 9)
                        .mapToObj(
                            i ->
                                Transition.of("c" + i, row.size(), 1, Outcome.SURVIVED)
                                    .inPlot(row.colony())))
            .toList();
    assertThat(meanSize(plots, Unit.PLOT, 1).standardError(mean -> mean))
        .isCloseTo(textbookError(once), withinPercentage(6));
    assertThat(meanSize(plots, Unit.COLONY, 1).standardError(mean -> mean))
        .isCloseTo(textbookError(once) / 3, withinPercentage(6));
  }

  @Test
  void aSubsampledTableKeepsItsStandardError() {
    List<Transition> rows = colonies(40_000);
    Replicates<Double> replicates = meanSize(rows, Unit.COLONY, 2);
    assertThat(replicates.subsampled()).isTrue();
    assertThat(replicates.standardError(mean -> mean))
        .isCloseTo(textbookError(rows), withinPercentage(6));
  }

  @Test
  void anyNumberOfThreadsGivesTheSameInterval() {
    assertThat(meanSize(colonies(50), Unit.COLONY, 5).estimate(mean -> mean))
        .isEqualTo(meanSize(colonies(50), Unit.COLONY, 1).estimate(mean -> mean));
  }

  @Test
  void onePlotOrOneValueGivesNoInterval() {
    assertThat(meanSize(colonies(50), Unit.PLOT, 1).estimate(mean -> mean).interval().reason())
        .contains("fewer than three");
    assertThat(meanSize(colonies(50), Unit.COLONY, 1).estimate(mean -> 1).interval().reason())
        .contains("the same value");
  }

  @Test
  void anInterruptCancelsTheTrials() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> meanSize(colonies(50), Unit.COLONY, 2))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** 120 censuses give a standard error of 2 points about 95%. */
  @Test
  void intervalsOfLambdaCoverTheTruth() {
    var solver = new IpmFit.Solver(new Mesh(0, 3.4, 20), Eviction.EDGE, Scenario.AS_OBSERVED);
    double truth = solver.quick(SimulatedCensus.TRUTH).lambda();
    var recipe = KernelRecipe.plain(SizeScale.LOG10);
    long covered =
        new RandomTrials(3, 1)
                .run(
                    120,
                    random -> {
                      List<ScaledTransition> census =
                          ScaledTransition.allOf(
                              SimulatedCensus.of(150, random), SizeScale.LOG10, TimeStep.UNKNOWN);
                      return solver
                          .quick(recipe.fit(census))
                          .resample(
                              recipe,
                              solver,
                              List.of(Clusters.ofSingleRows(census)),
                              new Bootstrap(150, new RandomTrials(random.nextLong(), 1)))
                          .estimate(IpmFit::lambda)
                          .interval()
                          .get();
                    })
                .stream()
                .filter(interval -> interval.contains(truth))
                .count();
    assertThat(covered).isBetween(106L, 119L);
  }
}
