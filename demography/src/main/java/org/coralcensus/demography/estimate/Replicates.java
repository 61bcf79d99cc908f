package org.coralcensus.demography.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A fit with its bootstrap replicates, which give an interval for any number taken from it. */
public final class Replicates<R> {
  /** A choice: beyond it, the resamples that remain are no longer a fair sample. */
  private static final double MOST_FAILED = 0.1;

  /** The fewest of which 5% is a whole replicate. */
  static final int FEWEST_REPLICATES = 20;

  private static final String ALL_ALIKE = "every resample gives the same value";

  private final R original;
  private final Answer<List<Answer<R>>> fits;
  private final double spread;
  private final int clusters;
  private final double mostFailed;
  private final boolean alwaysCautious;
  private final double widening;
  private final List<Replicates<R>> groupings;

  /** The spread scales replicates that drew only some of the clusters. */
  Replicates(
      R original,
      Answer<List<Answer<R>>> fits,
      double spread,
      int clusters,
      List<Replicates<R>> groupings) {
    this(original, fits, spread, clusters, groupings, MOST_FAILED, false);
  }

  private Replicates(
      R original,
      Answer<List<Answer<R>>> fits,
      double spread,
      int clusters,
      List<Replicates<R>> groupings,
      double mostFailed,
      boolean alwaysCautious) {
    this.alwaysCautious = alwaysCautious;
    this.mostFailed = mostFailed;
    this.original = original;
    this.fits = fits;
    this.spread = spread;
    this.clusters = clusters;
    this.groupings = groupings;
    // Few clusters give too narrow a spread, and an uncertain one (Hesterberg 2015).
    widening =
        Math.sqrt(clusters / (clusters - 1.0))
            * Distributions.criticalT(clusters - 1)
            / ConfidenceInterval.Z;
  }

  Replicates<R> crossedBy(List<Replicates<R>> others) {
    return new Replicates<>(
        original, fits, spread, clusters, List.copyOf(others), mostFailed, alwaysCautious);
  }

  /** Only the replicates that kept every group, for a number that concerns one of them. */
  public Replicates<R> withinGroups() {
    return crossedBy(List.of());
  }

  /**
   * For a number at one level of a factor, which up to half of the resamples of groups may lack.
   */
  public Replicates<R> whereDefined() {
    return crossedBy(
        groupings.stream()
            .map(
                one ->
                    new Replicates<>(
                        original, one.fits, one.spread, one.clusters, List.of(), 0.5, false))
            .toList());
  }

  /** Every interval is undefined, for the given reason. */
  public static <R> Replicates<R> none(R original, String reason) {
    return new Replicates<>(original, Answer.undefined(reason), 1, Integer.MAX_VALUE, List.of());
  }

  /**
   * Every interval is then {@link #cautious}, as a model with many parameters needs in a small
   * census.
   */
  public Replicates<R> cautiously() {
    return new Replicates<>(original, fits, spread, clusters, groupings, mostFailed, true);
  }

  public R original() {
    return original;
  }

  /** Whether each replicate drew only part of a very large table. */
  public boolean subsampled() {
    return spread < 1;
  }

  public int count() {
    return fits.value().map(List::size).orElse(0)
        + groupings.stream().mapToInt(Replicates::count).sum();
  }

  /**
   * The number with its percentile interval, widened when the clusters are few. Estimates from a
   * very large table are normal, and get ± 1.96 standard errors.
   */
  public Estimate estimate(ToDoubleFunction<R> number) {
    return estimate(number, alwaysCautious);
  }

  private Estimate estimate(ToDoubleFunction<R> number, boolean cautious) {
    Answer<Double> value = Answer.of(() -> number.applyAsDouble(original));
    return new Estimate(
        value,
        value.map(
            centre -> {
              if (!groupings.isEmpty()) {
                return ConfidenceInterval.around(centre, halfWidthOverGroups(number));
              }
              double[] found = values(number);
              var normal =
                  ConfidenceInterval.around(
                      centre, ConfidenceInterval.Z * widening * (Sample.sd(found) * spread));
              if (subsampled()) {
                return normal;
              }
              double[] sorted = Sample.sorted(found);
              ConfidenceInterval percentiles =
                  new ConfidenceInterval(
                          Sample.quantile(sorted, 0.025), Sample.quantile(sorted, 0.975))
                      .map(limit -> centre + (limit - centre) * widening);
              return cautious ? percentiles.spanning(normal) : percentiles;
            }));
  }

  /** Also spans ± t standard errors, for a number whose resamples are too lumpy for percentiles. */
  public Estimate cautious(ToDoubleFunction<R> number) {
    return estimate(number, true);
  }

  /** For a number that cannot be negative. */
  public Estimate positive(ToDoubleFunction<R> number) {
    return estimate(number).within(0, Double.MAX_VALUE);
  }

  public double standardError(ToDoubleFunction<R> number) {
    return Sample.sd(values(number)) * spread;
  }

  /**
   * Each grouping's resamples hold its own variance and that within groups, so the latter is
   * counted once (Cameron et al. 2011). The degrees of freedom are Satterthwaite's (1946).
   */
  private double halfWidthOverGroups(ToDoubleFunction<R> number) {
    double within = variance(number);
    double total = within;
    double uncertainty = 0;
    int fewest = clusters;
    for (Replicates<R> grouping : groupings) {
      double own = Math.max(within, grouping.variance(number));
      total += own - within;
      uncertainty += own * own / (grouping.clusters - 1);
      fewest = Math.min(fewest, grouping.clusters);
    }
    UndefinedException.unless(
        total > Math.pow(1e-10 * number.applyAsDouble(original), 2), ALL_ALIKE);
    return Distributions.criticalT(Math.max(fewest - 1, total * total / uncertainty))
        * Math.sqrt(total);
  }

  private double variance(ToDoubleFunction<R> number) {
    return Sample.variance(anyValues(number)) * clusters / (clusters - 1);
  }

  private double[] values(ToDoubleFunction<R> number) {
    double[] found = anyValues(number);
    UndefinedException.unless(Sample.sd(found) > 1e-10 * Math.abs(found[0]), ALL_ALIKE);
    return found;
  }

  private double[] anyValues(ToDoubleFunction<R> number) {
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
    if (count < (1 - mostFailed) * all.size()) {
      throw new UndefinedException(
          (all.size() - count)
              + " of "
              + all.size()
              + " resamples give no value ("
              + failure
              + ")");
    }
    return Arrays.copyOf(values, count);
  }
}
