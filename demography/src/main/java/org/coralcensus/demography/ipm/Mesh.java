package org.coralcensus.demography.ipm;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/** Equal cells over a range of sizes on the model's scale, each standing for its midpoint. */
public record Mesh(double lower, double upper, int cells) {
  /** The sizes seen, with a tenth of their span added at each end. */
  public static Mesh covering(List<ScaledTransition> all, SizeScale scale, int cells) {
    var seen = new DoubleSummaryStatistics();
    for (ScaledTransition one : all) {
      if (Double.isFinite(one.z())) {
        seen.accept(one.z());
      }
      if (Double.isFinite(one.zNext())) {
        seen.accept(one.zNext());
      }
    }
    UndefinedException.unless(
        seen.getMax() > seen.getMin(), "the table holds no two different sizes");
    double margin = (seen.getMax() - seen.getMin()) / 10;
    double lower = seen.getMin() - margin;
    return new Mesh(
        scale == SizeScale.LINEAR ? Math.max(0, lower) : lower, seen.getMax() + margin, cells);
  }

  /** The share of the first sizes that lie outside the range. */
  public double shareOutside(List<ScaledTransition> census) {
    return (double) ScaledTransition.those(census, one -> one.z() < lower || one.z() > upper).size()
        / Math.max(1, ScaledTransition.those(census, ScaledTransition::showsSurvival).size());
  }

  public double width() {
    return (upper - lower) / cells;
  }

  /** The lower edge of a cell. */
  public double edge(int cell) {
    return lower + cell * width();
  }

  public double midpoint(int cell) {
    return lower + (cell + 0.5) * width();
  }

  public double[] midpoints() {
    return IntStream.range(0, cells).mapToDouble(this::midpoint).toArray();
  }

  public Mesh noFinerThan(int most) {
    return new Mesh(lower, upper, Math.min(cells, most));
  }

  /** The midpoint of the cell in which the running share of colonies reaches p. */
  public double percentile(double[] shares, double p) {
    return midpoint(Math.min(cells - 1, (int) position(shares, p)));
  }

  /** The same, taking colonies to be spread evenly within each cell. */
  public double interpolatedPercentile(double[] shares, double p) {
    return lower + width() * position(shares, p);
  }

  private double position(double[] shares, double p) {
    double below = 0;
    for (int cell = 0; cell < cells; cell++) {
      if (below + shares[cell] >= p) {
        return cell + Math.min(1 - 1e-12, (p - below) / shares[cell]);
      }
      below += shares[cell];
    }
    return cells;
  }
}
