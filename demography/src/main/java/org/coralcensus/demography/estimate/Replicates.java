package org.coralcensus.demography.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A fit with its bootstrap replicates, which give an interval for any number taken from it. */
public final class Replicates<R> {
  /** A choice: beyond it, the resamples that remain are no longer a fair sample. */
  private static final double MOST_FAILED = 0.1;

  private static final int FEWEST_REPLICATES = 20;

  private final R original;
  private final Answer<List<Answer<R>>> fits;
  private final double spread;
  private final double widening;

  Replicates(R original, Answer<List<Answer<R>>> fits, double spread, double widening) {
    this.original = original;
    this.fits = fits;
    this.spread = spread;
    this.widening = widening;
  }

  /** Every interval is undefined, for the given reason. */
  public static <R> Replicates<R> none(R original, String reason) {
    return new Replicates<>(original, Answer.undefined(reason), 1, 1);
  }

  public R original() {
    return original;
  }

  /** Whether each replicate drew only part of a very large table. */
  public boolean subsampled() {
    return spread < 1;
  }

  public int count() {
    return fits.value().map(List::size).orElse(0);
  }

  /**
   * The number with its percentile interval, widened when the clusters are few. Estimates from a
   * very large table are normal, and get ± 1.96 standard errors.
   */
  public Estimate estimate(ToDoubleFunction<R> number) {
    Answer<Double> value = Answer.of(() -> number.applyAsDouble(original));
    return new Estimate(
        value,
        value.map(
            centre -> {
              if (subsampled()) {
                return ConfidenceInterval.around(
                    centre, ConfidenceInterval.Z * widening * standardError(number));
              }
              double[] sorted = Sample.sorted(values(number));
              return new ConfidenceInterval(
                      Sample.quantile(sorted, 0.025), Sample.quantile(sorted, 0.975))
                  .map(limit -> centre + (limit - centre) * widening);
            }));
  }

  /** Also spans ± t standard errors, for a number whose resamples are too lumpy for percentiles. */
  public Estimate cautious(ToDoubleFunction<R> number) {
    Estimate plain = estimate(number);
    return new Estimate(
        plain.value(),
        plain
            .interval()
            .map(
                interval ->
                    interval.spanning(
                        ConfidenceInterval.around(
                            plain.value().get(),
                            ConfidenceInterval.Z * widening * standardError(number)))));
  }

  /** For a number that cannot be negative. */
  public Estimate positive(ToDoubleFunction<R> number) {
    return estimate(number).within(0, Double.MAX_VALUE);
  }

  public double standardError(ToDoubleFunction<R> number) {
    return Sample.sd(values(number)) * spread;
  }

  private double[] values(ToDoubleFunction<R> number) {
    List<Answer<R>> all = fits.get();
    UndefinedException.unless(all.size() >= FEWEST_REPLICATES, "it needs at least 20 replicates");
    double[] values = new double[all.size()];
    int count = 0;
    String failure = "";
    for (Answer<R> fit : all) {
      Answer<Double> value = fit.map(number::applyAsDouble);
      if (value.isDefined()) {
        values[count++] = value.get();
      } else {
        failure = value.reason();
      }
    }
    if (count < (1 - MOST_FAILED) * all.size()) {
      throw new UndefinedException(
          (all.size() - count)
              + " of "
              + all.size()
              + " resamples give no value ("
              + failure
              + ")");
    }
    double[] found = Arrays.copyOf(values, count);
    UndefinedException.unless(
        Sample.sd(found) > 1e-10 * Math.abs(found[0]), "every resample gives the same value");
    return found;
  }
}
