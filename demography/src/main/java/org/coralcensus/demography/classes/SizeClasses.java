package org.coralcensus.demography.classes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * Size classes between rising breaks, in the measured unit. A size on a break belongs to the class
 * below it, and sizes beyond the end breaks go to the end classes.
 */
public record SizeClasses(double[] breaks) {
  /** With 30 colonies, a class's survival has a standard error under 0.1. */
  private static final int COLONIES_PER_CLASS = 30;

  /** A choice: few enough to read the matrix at a glance. Users may name more. */
  private static final int MOST_DEFAULT_CLASSES = 6;

  /** Up to six classes that hold about equally many colonies, with round breaks. */
  public static SizeClasses byQuantiles(List<Transition> rows) {
    double[] sizes =
        rows.stream()
            .filter(Transition::showsSurvival)
            .mapToDouble(Transition::size)
            .sorted()
            .toArray();
    UndefinedException.unless(sizes.length > 0, "no colony has both a size and a known fate");
    int count = Math.max(2, Math.min(MOST_DEFAULT_CLASSES, sizes.length / COLONIES_PER_CLASS));
    DoubleStream inner =
        IntStream.range(1, count)
            .mapToDouble(i -> rounded(Sample.quantile(sizes, (double) i / count), 2).doubleValue())
            .filter(limit -> limit >= sizes[0] && limit < sizes[sizes.length - 1]);
    return new SizeClasses(
        DoubleStream.concat(inner, DoubleStream.of(0, Double.POSITIVE_INFINITY))
            .distinct()
            .sorted()
            .toArray());
  }

  /** Classes a quarter of a decade wide that cover the sizes seen, starting among the recruits. */
  public static SizeClasses byQuarterDecades(List<Transition> rows) {
    double[] sizes =
        rows.stream()
            .flatMapToDouble(row -> DoubleStream.of(row.size(), row.sizeNext()))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    UndefinedException.unless(sizes.length > 0, "no colony has a size");
    double smallest =
        rows.stream()
            .filter(row -> row.outcome() == Outcome.RECRUIT && row.sizeNext() > 0)
            .mapToDouble(row -> Math.log10(row.sizeNext()))
            .average()
            .orElse(Math.log10(sizes[0]));
    int first = (int) Math.floor(4 * smallest);
    int last = Math.max(first + 2, (int) Math.ceil(4 * Math.log10(sizes[sizes.length - 1])));
    UndefinedException.unless(last - first <= 100, "the sizes span more than 25 powers of ten");
    return new SizeClasses(
        IntStream.rangeClosed(first, last)
            .mapToDouble(quarter -> Math.pow(10, quarter / 4.0))
            .toArray());
  }

  public int count() {
    return breaks.length - 1;
  }

  public int classOf(double size) {
    int found = Arrays.binarySearch(breaks, size);
    return Math.max(0, Math.min(count() - 1, (found >= 0 ? found : -found - 1) - 1));
  }

  public double[] tally(DoubleStream sizes) {
    double[] counts = new double[count()];
    sizes.filter(size -> size > 0).forEach(size -> counts[classOf(size)]++);
    return counts;
  }

  /** The colonies in each class at the first survey. */
  public double[] firstStructure(List<Period> periods) {
    return periods.stream()
        .map(period -> tally(period.rows().stream().mapToDouble(Transition::size)))
        .filter(counts -> Sample.sum(counts) > 0)
        .findFirst()
        .orElseGet(() -> new double[count()]);
  }

  /** Such as "25 to 50" and "over 100". A spreadsheet would take a hyphen for a date. */
  public List<String> labels() {
    for (int digits = 3; ; digits++) {
      int shown = digits;
      List<String> labels =
          IntStream.range(0, count())
              .mapToObj(
                  i ->
                      Double.isInfinite(breaks[i + 1])
                          ? "over " + rounded(breaks[i], shown).toPlainString()
                          : rounded(breaks[i], shown).toPlainString()
                              + " to "
                              + rounded(breaks[i + 1], shown).toPlainString())
              .toList();
      if (digits == 17 || Set.copyOf(labels).size() == labels.size()) {
        return labels;
      }
    }
  }

  /**
   * The midpoints on the log10 scale. A class that starts at 0 or has no end has none, and takes
   * the mean of its colonies, or if it is empty a point half a doubling beyond its one finite
   * break.
   */
  public double[] logMidpoints(List<Transition> rows) {
    return IntStream.range(0, count())
        .mapToDouble(
            i -> {
              double low = Math.log10(breaks[i]);
              double high = Math.log10(breaks[i + 1]);
              if (Double.isFinite(low + high)) {
                return (low + high) / 2;
              }
              return rows.stream()
                  .mapToDouble(Transition::size)
                  .filter(size -> size > 0 && classOf(size) == i)
                  .map(Math::log10)
                  .average()
                  .orElse(
                      Double.isFinite(low) ? low + Math.log10(2) / 2 : high - Math.log10(2) / 2);
            })
        .toArray();
  }

  private static BigDecimal rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
  }
}
