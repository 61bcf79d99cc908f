package org.coralcensus.demography.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.fit.ChiSquared;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.viability.OpenPopulation;
import org.junit.jupiter.api.Test;

class CountedModelTest {
  private static final SizeClasses CLASSES =
      new SizeClasses(new double[] {0, 10, 20, Double.POSITIVE_INFINITY});

  /** Rows from sizes of 5, 15 and 25, with 0 for absent. */
  private static List<Transition> rows(
      String period, double years, int count, double size, double next) {
    return Collections.nCopies(
        count,
        Transition.of(
                "",
                size > 0 ? size : Double.NaN,
                next > 0 ? next : Double.NaN,
                size == 0 ? Outcome.RECRUIT : next == 0 ? Outcome.DIED : Outcome.SURVIVED)
            .during(period, years));
  }

  private static List<Transition> join(List<List<Transition>> parts) {
    return parts.stream().flatMap(List::stream).toList();
  }

  private static CountedModel model(List<Transition> rows, Parentage parentage) {
    return new CountedModel(
        CensusCalendar.pooled(Period.allOf(rows), TimeStep.of(rows)),
        CLASSES,
        parentage,
        Scenario.AS_OBSERVED);
  }

  private static final List<Transition> CENSUS =
      join(
          List.of(
              rows("", 1, 6, 5, 15),
              rows("", 1, 4, 5, 0),
              rows("", 1, 7, 15, 25),
              rows("", 1, 1, 15, 0),
              rows("", 1, 3, 25, 25),
              rows("", 1, 1, 25, 0),
              rows("", 1, 7, 0, 5),
              rows("", 1, 2, 0, 25)));

  /** Nelsen's eq. 3.2: 7 recruits = F (1 × 8 + 1.5 × 4), so F is 0.5. */
  @Test
  void closedPopulationsShareRecruitsByWeight() {
    LifeCycle cycle = model(CENSUS, Parentage.standard(3)).fit().seasons(Openness.CLOSED).annual();
    assertThat(cycle.births().rows()[0]).containsExactly(0, 0.5, 0.75);
    assertThat(cycle.matrix().times(new double[] {10, 8, 4}))
        .containsExactly(new double[] {7, 6, 12}, within(1e-12));
  }

  @Test
  void semiOpenPopulationsOwnOnlyTheirLargeRecruits() {
    OpenPopulation population =
        model(CENSUS, Parentage.standard(3)).fit().population(Openness.SEMI_OPEN);
    assertThat(population.seasons().annual().births().columnSums()).containsExactly(0, 0, 0.5);
    assertThat(population.recruits().get(0)).containsExactly(7, 0, 0);
  }

  @Test
  void unseenNewbornsSurviveAsTheSmallestClassDoes() {
    var parentage = new Parentage(new double[3], 2, Optional.of(new double[] {0, 0.1, 0.8}), true);
    Matrix matrix = model(CENSUS, parentage).fit().seasons(Openness.CLOSED).annual().matrix();
    assertThat(matrix.rows()[0]).containsExactly(0, 0, 0.1, 0.8);
    assertThat(matrix.column(0)).containsExactly(new double[] {0, 0.6, 0, 0}, within(1e-12));
  }

  @Test
  void aClassThatIsEnteredButNeverFollowedIsUndefined() {
    assertThatThrownBy(
            () ->
                model(
                    join(List.of(rows("", 1, 5, 5, 15), rows("", 1, 5, 15, 25))),
                    Parentage.standard(3)))
        .hasMessageContaining("colonies reach the class over 20");
  }

  @Test
  void aClassThatIsNeverEnteredIsHarmless() {
    CountedModel model =
        model(join(List.of(rows("", 1, 3, 5, 5), rows("", 1, 1, 5, 0))), Parentage.standard(3));
    assertThat(Eigen.lambdaOf(model.fit().seasons(Openness.CLOSED).annual().matrix()))
        .isEqualTo(0.75);
  }

  /** 80% after one year and 64% after two are both 0.8 a year. */
  @Test
  void longerIntervalsCountAsMoreExposure() {
    CountedModel model =
        model(
            join(
                List.of(
                    rows("a", 1, 80, 5, 5),
                    rows("a", 1, 20, 5, 0),
                    rows("b", 2, 64, 5, 5),
                    rows("b", 2, 36, 5, 0))),
            Parentage.standard(3));
    assertThat(model.fit().seasons(Openness.OPEN).annual().survival().get(0, 0))
        .isCloseTo(0.8, within(1e-9));
  }

  @Test
  void quartersMakeAYearAndYearsDoNot() {
    Function<Double, List<Period>> periods =
        years ->
            Period.allOf(
                IntStream.range(0, 6).mapToObj(i -> rows("p" + i, years, 1, 5, 5).get(0)).toList());
    assertThat(CensusCalendar.seasonal(periods.apply(0.25)).orElseThrow().seasons()).isEqualTo(4);
    assertThat(CensusCalendar.seasonal(periods.apply(1.0))).isEmpty();
  }

  /** Each plot holds one fate: G = 2 × 20 ln 2. */
  @Test
  void plotsThatDifferAreFound() {
    List<Transition> rows =
        join(List.of(rows("", 1, 10, 5, 5), rows("", 1, 10, 5, 0))).stream()
            .map(row -> row.inPlot(row.outcome().name()))
            .toList();
    assertThat(MarkovTests.plotEffect(model(rows, Parentage.standard(3)).moves(), 3).statistic())
        .isCloseTo(40 * Math.log(2), within(1e-9));
  }

  /** Those that shrank into the class all die, and those that grew into it all stay. */
  @Test
  void memoryOfTheEarlierClassIsFound() {
    List<Transition> rows =
        IntStream.range(0, 20)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        Transition.of("c" + i, i < 10 ? 5 : 25, 15, Outcome.SURVIVED)
                            .during("1", 1),
                        Transition.of("c" + i, 15, 15, i < 10 ? Outcome.SURVIVED : Outcome.DIED)
                            .during("2", 1)))
            .toList();
    ChiSquared test = MarkovTests.memory(model(rows, Parentage.standard(3)).moves(), 3);
    assertThat(test.statistic()).isCloseTo(40 * Math.log(2), within(1e-9));
    assertThat(test.df()).isEqualTo(1);
  }

  /** Nelsen (2008), Fig. 2.5: 1.007 exp(−0.117 months) leaves 5% after 26 months. */
  @Test
  void turnoverFollowsTheExponentialCurve() {
    double[] months = {0, 3, 6, 9, 12};
    assertThat(
            new SurvivalCurve(
                    months, Arrays.stream(months).map(t -> 1.007 * Math.exp(-0.117 * t)).toArray())
                .turnoverTime())
        .isCloseTo(26, within(0.5));
    assertThat(SurvivalCurve.reaching(new double[] {5, 3, 2})).containsExactly(1, 0.5, 0.2);
  }
}
