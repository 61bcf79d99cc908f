package org.coralcensus.bench.outlining;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Summaries and the printed lines of the benchmark. */
final class Scores {
  private Scores() {}

  static <T> double mean(List<T> items, ToDoubleFunction<T> score) {
    return items.stream().mapToDouble(score).average().orElse(Double.NaN);
  }

  static <T> double centile(List<T> items, ToDoubleFunction<T> score, double centile) {
    return new Percentile().evaluate(items.stream().mapToDouble(score).toArray(), centile);
  }

  static void print(String measure, String format, Object... values) {
    System.out.printf(
        Locale.ROOT, "%-52s %s%n", measure, String.format(Locale.ROOT, format, values));
  }
}
