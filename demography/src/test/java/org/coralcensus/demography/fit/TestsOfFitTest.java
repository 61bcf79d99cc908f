package org.coralcensus.demography.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.coralcensus.demography.References;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;
import org.junit.jupiter.api.Test;

class TestsOfFitTest {
  private static final List<double[]> TABLE =
      List.of(new double[] {10, 0, 20}, new double[] {0, 0, 0}, new double[] {30, 0, 40});

  /** R: chisq.test(matrix(c(10, 30, 20, 40), 2), correct = FALSE), and 2 Σ O ln(O/E). */
  @Test
  void emptyRowsAndColumnsAreDropped() {
    assertThat(ChiSquared.pearson(TABLE).statistic()).isCloseTo(0.79365, within(1e-5));
    assertThat(ChiSquared.pearson(TABLE).p()).isCloseTo(0.373, within(1e-3));
    assertThat(ChiSquared.likelihoodRatio(TABLE).statistic()).isCloseTo(0.80435, within(1e-5));
    assertThat(ChiSquared.likelihoodRatio(TABLE).df()).isEqualTo(1);
  }

  /** Tables of the Kolmogorov distribution give 0.134 as the 5% point for 100 values. */
  @Test
  void kolmogorovSmirnovMatchesItsTable() {
    var test = KolmogorovSmirnov.of(new double[] {60, 40}, new double[] {0.466, 0.534});
    assertThat(test.distance()).isCloseTo(0.134, within(1e-12));
    assertThat(test.p()).isCloseTo(0.05, within(0.001));
  }

  /** Elahi et al. (2016), Fig. S1: 2.4, with limits of 1.9 and 3.0. */
  @Test
  void reducedMajorAxisMatchesThePaper() {
    var rows = References.rows("elahi/bael_CN_2015.csv");
    Estimate slope =
        Allometry.fit(
                Sample.column(rows, row -> References.number(row, "area")),
                Sample.column(rows, row -> References.number(row, "biomass")))
            .reducedMajorSlope();
    assertThat(
            new double[] {
              slope.value().get(), slope.interval().get().low(), slope.interval().get().high()
            })
        .containsExactly(new double[] {2.4, 1.9, 3.0}, within(0.05));
  }
}
