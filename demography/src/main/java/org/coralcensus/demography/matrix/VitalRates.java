package org.coralcensus.demography.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Sample;

/**
 * A life cycle as the rates of Linares et al. (2007, Table 1). A colony survives (s); if so, it
 * grows (g); if not, it shrinks (h); if so, by two classes or more (h2). Its fecundity is f. Where
 * growth, far shrinkage or births reach several classes, their proportions are held fixed.
 */
public final class VitalRates {
  /** The five rates that each class has. */
  public enum Kind {
    SURVIVAL("s"),
    GROWTH("g"),
    SHRINKAGE("h"),
    FAR_SHRINKAGE("h2_"),
    FECUNDITY("f");

    private final String symbol;

    Kind(String symbol) {
      this.symbol = symbol;
    }
  }

  /** One rate of the class numbered from 0. */
  public record Rate(Kind kind, int from) {
    /** As in the paper, which numbers classes from 1: s3, h2_6. */
    public String name() {
      return kind.symbol + (from + 1);
    }
  }

  private final LifeCycle cycle;
  private final int size;

  public VitalRates(LifeCycle cycle) {
    this.cycle = cycle;
    size = cycle.size();
  }

  /** The rates that this life cycle can have, by kind and then by class. */
  public List<Rate> rates() {
    int smallest = cycle.startsWithNewborns() ? 1 : 0;
    return Arrays.stream(Kind.values())
        .flatMap(
            kind ->
                IntStream.range(0, size)
                    .filter(
                        j ->
                            switch (kind) {
                              case SURVIVAL -> true;
                              case GROWTH -> j < size - 1;
                              case SHRINKAGE -> j > smallest;
                              case FAR_SHRINKAGE -> j > smallest + 1;
                              case FECUNDITY -> value(new Rate(kind, j)) > 0;
                            })
                    .mapToObj(j -> new Rate(kind, j)))
        .toList();
  }

  /** A rate is 0 when nothing meets its condition. */
  public double value(Rate rate) {
    int j = rate.from();
    return switch (rate.kind()) {
      case SURVIVAL -> into(j, 0, size);
      case GROWTH -> share(into(j, j + 1, size), into(j, 0, size));
      case SHRINKAGE -> share(into(j, 0, j), into(j, 0, j + 1));
      case FAR_SHRINKAGE -> share(into(j, 0, j - 1), into(j, 0, j));
      case FECUNDITY -> Sample.sum(cycle.births().column(j));
    };
  }

  /**
   * The chain rule, from sensitivities to the matrix's entries. A column is linear in each rate.
   */
  public double sensitivity(Rate rate, Matrix toEntries) {
    double[] weights = toEntries.column(rate.from());
    return Sample.dot(weights, column(rate.from(), other -> other.equals(rate) ? 1 : value(other)))
        - Sample.dot(weights, column(rate.from(), other -> other.equals(rate) ? 0 : value(other)));
  }

  /** The matrix of each rate's mean over the years, which is not quite the mean matrix. */
  public static Matrix matrixOfMeanRates(List<LifeCycle> years) {
    var layout = new VitalRates(LifeCycle.mean(years));
    List<VitalRates> each = years.stream().map(VitalRates::new).toList();
    return Matrix.ofColumns(
        layout.size,
        j -> layout.column(j, rate -> Sample.mean(Sample.column(each, year -> year.value(rate)))));
  }

  private double[] column(int j, ToDoubleFunction<Rate> rates) {
    double s = rates.applyAsDouble(new Rate(Kind.SURVIVAL, j));
    double g = rates.applyAsDouble(new Rate(Kind.GROWTH, j));
    double h = rates.applyAsDouble(new Rate(Kind.SHRINKAGE, j));
    double far = rates.applyAsDouble(new Rate(Kind.FAR_SHRINKAGE, j));
    double[] moves = cycle.survival().column(j);
    double[] column = new double[size];
    spread(column, s * g, moves, j + 1, size, j + 1);
    // A newborn that does not grow out of its class cannot stay in it, and is lost.
    double stasis = j == 0 && cycle.startsWithNewborns() ? 0 : s * (1 - g) * (1 - h);
    spread(column, stasis, moves, j, j + 1, j);
    spread(column, s * (1 - g) * h * (1 - far), moves, j - 1, j, j - 1);
    spread(column, s * (1 - g) * h * far, moves, 0, j - 1, j - 2);
    spread(
        column,
        rates.applyAsDouble(new Rate(Kind.FECUNDITY, j)),
        cycle.births().column(j),
        0,
        size,
        0);
    return column;
  }

  /**
   * Shares an amount among rows as the pattern does, or gives it to the nearest if that is empty.
   */
  private static void spread(
      double[] column, double amount, double[] pattern, int from, int to, int nearest) {
    if (nearest < 0 || nearest >= column.length) {
      return;
    }
    double total = Sample.sum(Arrays.copyOfRange(pattern, from, to));
    for (int i = from; i < to; i++) {
      column[i] += amount * (total > 0 ? pattern[i] / total : i == nearest ? 1 : 0);
    }
  }

  private double into(int column, int fromRow, int toRow) {
    double sum = 0;
    for (int i = fromRow; i < toRow; i++) {
      sum += cycle.survival().get(i, column);
    }
    return sum;
  }

  private static double share(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
