package org.coralcensus.demography.classes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Sample;

/**
 * How the intervals of a census make up a model's step.
 *
 * @param seasons the intervals that are multiplied together to make one step; 1 if all are pooled
 * @param step the time that the product, or the pooled matrix, stands for
 */
public record CensusCalendar(List<Period> periods, int seasons, TimeStep step) {
  /** A choice: field trips come up to two months early or late. */
  private static final double YEAR_TOLERANCE = 0.15;

  public static CensusCalendar pooled(List<Period> periods, TimeStep step) {
    return new CensusCalendar(periods, 1, step);
  }

  /** Present if successive intervals add up to a year, and any later ones repeat that pattern. */
  public static Optional<CensusCalendar> seasonal(List<Period> periods) {
    int seasons = 0;
    double years = 0;
    while (seasons < periods.size() && years + periods.get(seasons).years() / 2 < 1) {
      years += periods.get(seasons++).years();
    }
    int count = seasons;
    boolean repeats =
        count >= 2
            && Math.abs(years - 1) <= YEAR_TOLERANCE
            && IntStream.range(1, periods.size())
                .allMatch(
                    i ->
                        periods.get(i).follows(periods.get(i - 1))
                            && Math.abs(periods.get(i).years() / periods.get(i % count).years() - 1)
                                < 0.5);
    return repeats
        ? Optional.of(new CensusCalendar(periods, seasons, new TimeStep(years, false)))
        : Optional.empty();
  }

  /** All the intervals in turn make one step, whatever their lengths. */
  public static CensusCalendar oneCycle(List<Period> periods) {
    return new CensusCalendar(
        periods,
        periods.size(),
        new TimeStep(Sample.sum(Sample.column(periods, Period::years)), false));
  }

  public boolean isSeasonal() {
    return seasons > 1;
  }

  public int seasonOf(int period) {
    return period % seasons;
  }

  /** The steps for which a season was watched, which turns its recruits into a number per step. */
  double stepsWatched(int season) {
    double steps = 0;
    for (int i = season; i < periods.size(); i += seasons) {
      double years = periods.get(i).years();
      steps += step.rescales() && years > 0 ? years / step.years() : 1;
    }
    return steps;
  }
}
