package org.coralcensus.demography.fit;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.Search;

/**
 * A 95% interval for a quantile of independent values, from fractional order statistics (Hutson
 * 1999). A bootstrap never reaches past the largest value, where a high quantile of a small sample
 * often lies. This does, along an exponential tail (Hutson 2002).
 */
public final class OrderInterval {
  /** A choice, whose coverage the bench module measures. */
  private static final int TAIL_SPACINGS = 5;

  private static final double MARGIN = 1e-6;

  private OrderInterval() {}

  /** Needs at least two values. */
  public static ConfidenceInterval of(double[] values, double tau) {
    double[] sorted = Sample.sorted(values);
    return new ConfidenceInterval(
        valueAt(sorted, rank(sorted.length, tau, 0.975)),
        valueAt(sorted, rank(sorted.length, tau, 0.025)));
  }

  /** The rank, from 0 to n + 1, whose value lies below the quantile with the given chance. */
  private static double rank(int n, double tau, double chance) {
    return Search.root(
        rank -> Distributions.betaBelow(tau, rank, n + 1 - rank) - chance, MARGIN, n + 1 - MARGIN);
  }

  private static double valueAt(double[] sorted, double rank) {
    int n = sorted.length;
    if (rank > n) {
      return sorted[n - 1]
          - tailScale(n, i -> sorted[n - i] - sorted[n - i - 1]) * Math.log(n + 1 - rank);
    }
    if (rank < 1) {
      return sorted[0] + tailScale(n, i -> sorted[i] - sorted[i - 1]) * Math.log(rank);
    }
    return Sample.quantile(sorted, (rank - 1) / (n - 1));
  }

  /** In an exponential tail, the i-th gap from the end has a mean of the scale over i. */
  private static double tailScale(int n, IntToDoubleFunction gap) {
    return IntStream.rangeClosed(1, Math.min(TAIL_SPACINGS, n - 1))
        .mapToDouble(i -> i * gap.applyAsDouble(i))
        .average()
        .orElseThrow();
  }
}
