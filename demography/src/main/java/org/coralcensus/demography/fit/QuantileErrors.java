package org.coralcensus.demography.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Tests of a quantile regression's slope that need no resampling (Koenker 2005, sections 3.4 and
 * 4.10), under the names that R's quantreg gives them. All use Hall and Sheather's bandwidth.
 */
public record QuantileErrors(double[] x, double[] y, double tau, Line line) {
  private static final double NEGLIGIBLE = Math.sqrt(Math.ulp(1.0));

  /** Assumes the same errors at every x, and reads their density off the residuals nearest zero. */
  public SlopeTest iid() {
    int n = x.length;
    double[] residuals = residuals();
    double[] sizes = Arrays.stream(residuals).map(Math::abs).sorted().toArray();
    int zeros = (int) Arrays.stream(sizes).filter(size -> size < NEGLIGIBLE).count();
    int end = zeros + 1 + Math.max(3, (int) Math.ceil(n * bandwidth()));
    UndefinedException.unless(end <= n, "too few colonies lie off the line");
    double[] nearest =
        Arrays.stream(residuals)
            .filter(r -> Math.abs(r) >= NEGLIGIBLE && Math.abs(r) <= sizes[end - 1])
            .sorted()
            .limit(end - zeros)
            .toArray();
    double[] ranks = IntStream.range(zeros, end).mapToDouble(i -> (i + 1.0) / (n - 2)).toArray();
    double sparsity = QuantileRegression.fit(ranks, nearest, 0.5).slope();
    // A median line through evenly spaced points is often not unique, and the choice can double the
    // error.
    for (double nudge : new double[] {-1e-5, 1e-5}) {
      double[] tilted =
          IntStream.range(0, ranks.length)
              .mapToDouble(i -> ranks[i] + nudge * Math.sin(i + 1) / n)
              .toArray();
      UndefinedException.unless(
          Math.abs(QuantileRegression.fit(tilted, nearest, 0.5).slope() / sparsity - 1) < 1e-3,
          "several estimates of the residuals' density fit equally well");
    }
    return sandwich(Arrays.stream(x).map(unused -> 1 / sparsity).toArray());
  }

  /** Takes the density at each x from the gap between two neighbouring quantile lines. */
  public SlopeTest nid() {
    double h = usableBandwidth();
    Line upper = QuantileRegression.fit(x, y, tau + h);
    Line lower = QuantileRegression.fit(x, y, tau - h);
    return sandwich(
        Arrays.stream(x)
            .map(at -> Math.max(0, 2 * h / (upper.at(at) - lower.at(at) - NEGLIGIBLE)))
            .toArray());
  }

  /** Takes the density from Powell's normal kernel. */
  public SlopeTest ker() {
    double h = usableBandwidth();
    double[] residuals = residuals();
    double[] sorted = Sample.sorted(residuals);
    double scale =
        Math.min(
            Sample.sd(residuals),
            (Sample.quantile(sorted, 0.75) - Sample.quantile(sorted, 0.25)) / 1.34);
    double width =
        (Distributions.normalQuantile(tau + h) - Distributions.normalQuantile(tau - h)) * scale;
    return sandwich(
        Arrays.stream(residuals)
            .map(r -> Distributions.normalDensity(r / width) / width)
            .toArray());
  }

  private double[] residuals() {
    return IntStream.range(0, x.length).mapToDouble(i -> y[i] - line.at(x[i])).toArray();
  }

  private double bandwidth() {
    double z = Distributions.normalQuantile(tau);
    double density = Distributions.normalDensity(z);
    return Math.cbrt(
        ConfidenceInterval.Z
            * ConfidenceInterval.Z
            * 1.5
            * density
            * density
            / (2 * z * z + 1)
            / x.length);
  }

  private double usableBandwidth() {
    double h = bandwidth();
    while (tau - h < 0 || tau + h > 1) {
      h /= 2;
    }
    return h;
  }

  private SlopeTest sandwich(double[] density) {
    var bread = new InformationMatrix();
    for (int i = 0; i < x.length; i++) {
      bread.add(density[i], 1, x[i]);
    }
    Line influence = bread.solve(0, 1);
    double variance =
        tau * (1 - tau) * Arrays.stream(x).map(at -> Math.pow(influence.at(at), 2)).sum();
    return SlopeTest.of(line.slope(), Math.sqrt(variance), x.length - 2);
  }
}
