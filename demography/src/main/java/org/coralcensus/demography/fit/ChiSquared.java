package org.coralcensus.demography.fit;

import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * A test of independence in a table of counts. Empty rows and columns are dropped first. The tests
 * of Commons Math take only whole counts, and unmeasured survivors are shared out in fractions.
 *
 * @param sparse some expected count is under 5, so p is only a rough guide (Cochran 1954)
 */
public record ChiSquared(double statistic, int df, boolean sparse) {
  public static final ChiSquared NOTHING = new ChiSquared(0, 0, false);

  /** Pearson's test, with no continuity correction. */
  public static ChiSquared pearson(Collection<double[]> rows) {
    return of(
        rows, (observed, expected) -> (observed - expected) * (observed - expected) / expected);
  }

  /** The G-test. */
  public static ChiSquared likelihoodRatio(Collection<double[]> rows) {
    return of(
        rows,
        (observed, expected) -> observed == 0 ? 0 : 2 * observed * Math.log(observed / expected));
  }

  /** Joins the tests of independent tables. */
  public ChiSquared plus(ChiSquared other) {
    return new ChiSquared(statistic + other.statistic, df + other.df, sparse || other.sparse);
  }

  public double p() {
    UndefinedException.unless(
        df > 0, "there are not two sets of colonies with two outcomes to compare");
    return Distributions.chiSquaredAbove(statistic, df);
  }

  private static ChiSquared of(Collection<double[]> all, DoubleBinaryOperator term) {
    List<double[]> rows = all.stream().filter(row -> Sample.sum(row) > 0).toList();
    if (rows.size() < 2) {
      return NOTHING;
    }
    double total = rows.stream().mapToDouble(Sample::sum).sum();
    double statistic = 0;
    double least = total;
    int columns = 0;
    for (int j = 0; j < rows.get(0).length; j++) {
      int column = j;
      double inColumn = rows.stream().mapToDouble(row -> row[column]).sum();
      if (inColumn > 0) {
        columns++;
        for (double[] row : rows) {
          double expected = Sample.sum(row) * inColumn / total;
          statistic += term.applyAsDouble(row[j], expected);
          least = Math.min(least, expected);
        }
      }
    }
    return columns < 2
        ? NOTHING
        : new ChiSquared(statistic, (rows.size() - 1) * (columns - 1), least < 5);
  }
}
