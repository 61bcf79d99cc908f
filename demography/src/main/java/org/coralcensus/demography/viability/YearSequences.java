package org.coralcensus.demography.viability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Matrix;

/**
 * Every possible run of a few years, multiplied out beforehand, so that a simulation crosses them
 * in one product. Drawing one of the runs is the same as drawing each of its years.
 */
record YearSequences(List<Run> all, int length) {
  private static final int MOST_RUNS = 256;
  private static final int MOST_ENTRIES = 100_000;
  private static final int LONGEST = 8;

  /**
   * One sequence of years.
   *
   * @param totals after each year, the colonies that one of each class has become
   * @param fewest the least of those for each class
   */
  record Run(Matrix product, List<double[]> totals, double[] fewest) {
    private Run then(Matrix year) {
      Matrix longer = year.times(product);
      double[] total = longer.columnSums();
      double[] least = total.clone();
      Arrays.setAll(least, i -> totals.isEmpty() ? total[i] : Math.min(total[i], fewest[i]));
      var each = new ArrayList<>(totals);
      each.add(total);
      return new Run(longer, each, least);
    }

    /**
     * The first year, from 0, after which the total is under the threshold; -1 if there is none.
     */
    int fallsUnder(double threshold, double[] counts) {
      if (Sample.dot(fewest, counts) < threshold) {
        for (int year = 0; year < totals.size(); year++) {
          if (Sample.dot(totals.get(year), counts) < threshold) {
            return year;
          }
        }
      }
      return -1;
    }
  }

  static YearSequences of(List<Matrix> years) {
    int size = years.get(0).size();
    int most = Math.min(MOST_RUNS, MOST_ENTRIES / (size * size));
    List<Run> runs = List.of(new Run(Matrix.identity(size), List.of(), new double[size]));
    int length = 0;
    do {
      runs = runs.stream().flatMap(run -> years.stream().map(run::then)).toList();
      length++;
    } while (length < LONGEST && runs.size() * years.size() <= most);
    return new YearSequences(runs, length);
  }

  Run draw(SplittableRandom random) {
    return all.get(random.nextInt(all.size()));
  }
}
