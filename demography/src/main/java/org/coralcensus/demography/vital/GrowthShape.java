package org.coralcensus.demography.vital;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.regression.SinhArcsinh;

/**
 * The spread, skew and tails of growth among colonies of like size, beside what the fitted model
 * would give (Miller and Ellner 2025). Skew and tails come from quantiles, which outliers do not
 * sway.
 */
public record GrowthShape(
    @Meaning("The mean size of the bin, on the model's scale") double z,
    @Meaning("Survivors in it") int n,
    @Meaning(
            "spread: the sd about the fitted median; skew: below 0 with a long tail of shrinkage; tails: above 0 if heavier than normal")
        String measure,
    @Meaning("In the data") double observed,
    @Meaning("The median of simulations from the fit") double expected,
    @Meaning("Their lower 95% limit") double low,
    @Meaning("Their upper 95% limit") double high) {
  public static final List<String> MEASURES = List.of("spread", "skew", "tails");

  /** The data lie outside the range of 39 simulations one time in twenty. */
  private static final int SIMULATIONS = 39;

  /** Two colonies then lie beyond each of the outer quantiles. */
  private static final int FEWEST_IN_BIN = 40;

  /** A choice: enough to show a trend with size. */
  private static final int MOST_BINS = 8;

  /** More rows would only narrow the limits, and take longer. */
  private static final int MOST_ROWS = 2500;

  /** The normal's 5% to 95% span over its 25% to 75% span. */
  private static final double NORMAL_TAILS =
      Distributions.normalQuantile(0.95) / Distributions.normalQuantile(0.75);

  /** Empty with too few survivors. */
  public static List<GrowthShape> allOf(GrowthResiduals fit) {
    int stride = (fit.grown().size() - 1) / MOST_ROWS + 1;
    List<Integer> order =
        IntStream.iterate(0, i -> i < fit.grown().size(), i -> i + stride)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> fit.grown().get(i).z()))
            .toList();
    int bins = Math.min(MOST_BINS, order.size() / FEWEST_IN_BIN);
    var random = new SplittableRandom(1);
    var all = new ArrayList<GrowthShape>();
    for (int bin = 0; bin < bins; bin++) {
      List<Integer> own = order.subList(bin * order.size() / bins, (bin + 1) * order.size() / bins);
      List<SinhArcsinh> fitted =
          own.stream().map(fit.grown()::get).map(fit.distribution()).toList();
      double[] medians = Sample.column(fitted, one -> one.atScore(0));
      double[] observed = measure(fitted, medians, i -> fit.residuals()[own.get(i)]);
      List<double[]> simulated =
          Stream.generate(() -> measure(fitted, medians, i -> random.nextGaussian()))
              .limit(SIMULATIONS)
              .toList();
      double z = Sample.mean(Sample.column(own, i -> fit.grown().get(i).z()));
      for (int k = 0; k < observed.length; k++) {
        int which = k;
        double[] sorted = Sample.sorted(Sample.column(simulated, values -> values[which]));
        all.add(
            new GrowthShape(
                z,
                own.size(),
                MEASURES.get(k),
                observed[k],
                sorted[SIMULATIONS / 2],
                sorted[0],
                sorted[SIMULATIONS - 1]));
      }
    }
    return all;
  }

  private static double[] measure(
      List<SinhArcsinh> fitted, double[] medians, IntToDoubleFunction score) {
    double[] departures = new double[fitted.size()];
    Arrays.setAll(departures, i -> fitted.get(i).atScore(score.applyAsDouble(i)) - medians[i]);
    Arrays.sort(departures);
    double[] q =
        DoubleStream.of(0.05, 0.1, 0.25, 0.5, 0.75, 0.9, 0.95)
            .map(p -> Sample.quantile(departures, p))
            .toArray();
    return new double[] {
      Sample.sd(departures),
      (q[5] + q[1] - 2 * q[3]) / (q[5] - q[1]),
      (q[6] - q[0]) / (q[4] - q[2]) / NORMAL_TAILS - 1
    };
  }
}
