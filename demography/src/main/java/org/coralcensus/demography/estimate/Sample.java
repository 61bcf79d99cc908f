package org.coralcensus.demography.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Summaries of a set of numbers. */
public final class Sample {
  private Sample() {}

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  public static double mean(double[] values) {
    return sum(values) / values.length;
  }

  public static double sd(double[] values) {
    return Math.sqrt(variance(values));
  }

  /** With the divisor n − 1, and 0 for a single value. */
  public static double variance(double[] values) {
    double mean = mean(values);
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return squares / Math.max(1, values.length - 1);
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  public static double[] scaled(double[] values, double factor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      scaled[i] = values[i] * factor;
    }
    return scaled;
  }

  /** Adds the values, times a factor, to the sum. */
  public static void addScaled(double[] sum, double[] values, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i] * factor;
    }
  }

  /** Each value over the sum of all. */
  public static double[] shares(double[] values) {
    return scaled(values, 1 / sum(values));
  }

  /** Without NaN too. */
  public static double[] positive(double[] values) {
    double[] kept = new double[values.length];
    int count = 0;
    for (double value : values) {
      if (value > 0) {
        kept[count++] = value;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  public static double[] sorted(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /**
   * Sorted, from at most 20,000 evenly spaced values, which fix a figure's quantiles well enough.
   */
  public static double[] sortedSample(double[] values) {
    int stride = (values.length - 1) / 20_000 + 1;
    double[] sample = new double[(values.length + stride - 1) / stride];
    Arrays.setAll(sample, i -> values[i * stride]);
    Arrays.sort(sample);
    return sample;
  }

  /** Interpolates between sorted values, as R does by default. */
  public static double quantile(double[] sorted, double p) {
    double rank = p * (sorted.length - 1);
    int below = (int) rank;
    return sorted[below]
        + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  /** One number from each item. Resampling calls this too often to afford a stream. */
  public static <T> double[] column(List<T> items, ToDoubleFunction<T> number) {
    double[] column = new double[items.size()];
    for (int i = 0; i < column.length; i++) {
      column[i] = number.applyAsDouble(items.get(i));
    }
    return column;
  }
}
