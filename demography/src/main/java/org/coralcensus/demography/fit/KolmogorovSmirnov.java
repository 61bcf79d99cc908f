package org.coralcensus.demography.fit;

import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Counts in ordered classes against expected shares. The p-value is that of continuous data
 * (Stephens 1970), which errs on the side of finding no difference between classes.
 */
public record KolmogorovSmirnov(@Key("D") double distance, double p) {
  public static KolmogorovSmirnov of(double[] counts, double[] expected) {
    double n = Sample.sum(counts);
    double total = Sample.sum(expected);
    UndefinedException.unless(n > 0 && total > 0, "one of the two structures is empty");
    double gap = 0;
    double distance = 0;
    for (int i = 0; i < counts.length; i++) {
      gap += counts[i] / n - expected[i] / total;
      distance = Math.max(distance, Math.abs(gap));
    }
    double scaled = distance * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
    // Far out, one minus the distribution rounds to 0, and the series' first term is exact.
    return new KolmogorovSmirnov(
        distance,
        scaled > 2
            ? 2 * Math.exp(-2 * scaled * scaled)
            : scaled < 0.1
                ? 1
                : Math.min(1, 1 - new KolmogorovSmirnovTest().ksSum(scaled, 1e-20, 1000)));
  }
}
