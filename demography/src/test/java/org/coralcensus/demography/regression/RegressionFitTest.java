package org.coralcensus.demography.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Logistic;
import org.junit.jupiter.api.Test;

/** The data follow a rule that R can repeat, so that its fits are the reference. */
class RegressionFitTest {
  private static final int N = 480;

  // R: i <- 0:479; a <- i %% 12; b <- i %/% 7 %% 5; z <- 1.5 + sin(i * 1.3); u <- (i^2 *
  // 0.6180339887) %% 1
  private static final double[] Z = each(i -> 1.5 + Math.sin(i * 1.3));
  private static final double[] U = each(i -> (double) i * i * 0.6180339887 % 1);
  private static final double[] EFFECT =
      each(
          i ->
              Math.sin(i % 12 * 2.1)
                  + Math.cos(i % 12 * 3.7) * (Z[i] - 1.5)
                  + 0.6 * Math.cos(i / 7 % 5 * 2.0));
  private static final double[] Y = each(i -> 0.4 + 0.8 * Z[i] + 0.2 * EFFECT[i] + U[i]);
  private static final double[] LIVES =
      each(i -> U[i] < Logistic.chance(Z[i] - 1 + 1.5 * EFFECT[i]) ? 1 : 0);
  private static final ColumnBasis LINE = new ColumnBasis(new double[][] {each(i -> 1), Z});
  private static final List<Grouping> CROSSED =
      List.of(grouping(i -> i / 7 % 5, 5, false), grouping(i -> i % 12, 12, true));

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, N).mapToDouble(value).toArray();
  }

  private static Grouping grouping(IntUnaryOperator level, int levels, boolean slope) {
    return new Grouping(IntStream.range(0, N).map(level).toArray(), levels, slope);
  }

  private static double[] figures(RegressionFit fit) {
    GroupEffects sloped = fit.random().get(1);
    return new double[] {
      fit.logLikelihood(),
      fit.fixed().values()[0],
      fit.fixed().values()[1],
      fit.fixed().errors()[1],
      fit.random().get(0).interceptSd(),
      sloped.interceptSd(),
      sloped.slopeSd(),
      sloped.correlation(),
      sloped.modes().get(0).slope()
    };
  }

  /** lme4 1.1-31: lmer(y ~ z + (1|b) + (1 + z|a)), by REML and by ML. */
  @Test
  void crossedSlopesMatchLmer() {
    assertThat(figures(LinearMixed.fit(LINE, CROSSED, Z, Y, LinearMixed.Criterion.REML)))
        .containsExactly(
            new double[] {
              -114.34096, 0.92761, 0.79433, 0.04599, 0.09859, 0.27164, 0.14557, -0.85778, 0.1678
            },
            within(2e-4));
    assertThat(figures(LinearMixed.fit(LINE, CROSSED, Z, Y, LinearMixed.Criterion.ML)))
        .containsExactly(
            new double[] {
              -110.25973, 0.92793, 0.79411, 0.04404, 0.09191, 0.25997, 0.13816, -0.85176, 0.16461
            },
            within(2e-4));
  }

  /** lme4 1.1-31: glmer(lives ~ z + (1|b) + (1 + z|a), binomial). */
  @Test
  void crossedSlopesMatchGlmer() {
    assertThat(figures(LogisticMixed.fit(LINE, CROSSED, Z, LIVES)))
        .containsExactly(
            new double[] {
              -258.30813, -0.86187, 0.98829, 0.40515, 0.56417, 2.48056, 1.23438, -0.88202, 1.15577
            },
            within(1e-3));
  }

  /** Groups that hold the very same rows differ less than chance would make them. */
  @Test
  void identicalGroupsGiveAnSdOfExactlyZero() {
    double[] z = each(i -> Z[i / 4]);
    var line = new ColumnBasis(new double[][] {each(i -> 1), z});
    RegressionFit fit =
        LogisticMixed.fit(
            line, List.of(grouping(i -> i % 4, 4, false)), z, each(i -> LIVES[i / 4]));
    assertThat(fit.random().get(0).interceptSd()).isZero();
    assertThat(fit.random().get(0).singular()).isTrue();
    assertThat(fit.logLikelihood())
        .isCloseTo(
            GeneralisedLinear.LOGISTIC.fit(line, each(i -> LIVES[i / 4])).logLikelihood(),
            within(1e-6));
  }

  @Test
  void theLaterOfTwoCollinearColumnsIsDropped() {
    RegressionFit fit =
        RegressionFit.leastSquares(
            new ColumnBasis(new double[][] {each(i -> 1), Z, each(i -> 2000 + 3 * Z[i])}), Y);
    assertThat(fit.fixed().dependencies()).containsOnlyKeys(2);
    assertThat(fit.fixed().values()[1])
        .isCloseTo(LeastSquares.fit(Z, Y).line().slope(), within(1e-10));
  }

  /** Each level's fit is its share of survivors, once 2 average rows are spread among the 480. */
  @Test
  void aLevelWithoutDeathsIsPenalised() {
    RegressionFit fit =
        GeneralisedLinear.LOGISTIC.fit(
            new ColumnBasis(new double[][] {each(i -> 1), each(i -> i % 2)}),
            each(i -> i % 4 == 0 ? 0 : 1));
    assertThat(fit.penalised()).isTrue();
    assertThat(Logistic.chance(Sample.sum(fit.fixed().values())))
        .isCloseTo((480 + 2 * 0.75) / 482, within(1e-7));
    assertThat(fit.logLikelihood()).isCloseTo(240 * Math.log(0.5), within(1e-6));
  }

  @Test
  void aSinhArcsinhIsRecoveredFromItsOwnQuantiles() {
    var truth = new SinhArcsinh(1, 0.3, -0.4, 0.7);
    ColumnBasis level = new ColumnBasis(new double[][] {each(i -> 1)});
    ShapeRegression fit =
        ShapeRegression.fit(
            Collections.nCopies(4, level),
            each(i -> truth.atScore(Distributions.normalQuantile((i + 0.5) / N))));
    assertThat(Sample.column(fit.parts(), part -> part.values()[0]))
        .containsExactly(new double[] {1, Math.log(0.3), -0.4, Math.log(0.7)}, within(0.02));
    assertThat(truth.below(truth.atScore(ConfidenceInterval.Z))).isCloseTo(0.975, within(1e-12));
  }

  /**
   * R: on the first 100 rows, the later factor in anova(lm(y ~ b * c)) and in anova(lm(y ~ c * b)),
   * with c = i %% 3.
   */
  @Test
  void unequalCellsMatchTypeTwoSumsOfSquares() {
    Map<List<Object>, double[]> cells =
        IntStream.range(0, 100)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> List.<Object>of(i % 3, i / 7 % 5),
                    Collectors.collectingAndThen(
                        Collectors.toList(), rows -> Sample.column(rows, i -> Y[i]))));
    assertThat(Sample.column(TwoWayAnova.of(cells), test -> test.get().p()))
        .containsExactly(new double[] {0.090854, 0.433049, 0.932936}, within(1e-5));
  }
}
