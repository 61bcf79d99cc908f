package org.coralcensus.demography.census;

import java.util.List;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Sample;

/**
 * The time that one step of a model stands for.
 *
 * @param years NaN when the table gives no dates or lengths
 * @param rescales whether rows of other lengths are converted; if not, each row is one step
 */
public record TimeStep(double years, boolean rescales) {
  public static final TimeStep UNKNOWN = new TimeStep(Double.NaN, false);

  /** Surveys are never exactly evenly spaced. */
  private static final double TOLERANCE = 0.1;

  /**
   * The median interval. If any is over 10% off it, rows are rescaled, to one year where that lies
   * among the intervals.
   */
  public static TimeStep of(List<Transition> rows) {
    double[] lengths = knownLengths(rows);
    if (lengths.length == 0) {
      return UNKNOWN;
    }
    double median = Sample.quantile(lengths, 0.5);
    double shortest = lengths[0];
    double longest = lengths[lengths.length - 1];
    if (shortest >= median * (1 - TOLERANCE) && longest <= median * (1 + TOLERANCE)) {
      return new TimeStep(median, false);
    }
    return new TimeStep(shortest <= 1 + TOLERANCE && longest >= 1 - TOLERANCE ? 1 : median, true);
  }

  /** In years, the shortest first. */
  static double[] knownLengths(List<Transition> rows) {
    return Sample.sorted(Sample.positive(Sample.column(rows, Transition::years)));
  }

  /** A step of the user's choice. A row of unknown length is taken to be that long. */
  public static TimeStep ofYears(double years) {
    return new TimeStep(years, true);
  }

  public TimeStep withoutRescaling() {
    return new TimeStep(years, false);
  }

  public boolean isKnown() {
    return years > 0;
  }

  /** How many steps the row spans. */
  public double stepsIn(Transition row) {
    return rescales && row.years() > 0 ? row.years() / years : 1;
  }

  /** Turns a multiplication rate per step into one per year. */
  public Estimate perYear(Estimate perStep) {
    return isKnown()
        ? perStep.map(rate -> Math.pow(rate, 1 / years))
        : Estimate.undefined("the table gives no dates or years");
  }
}
