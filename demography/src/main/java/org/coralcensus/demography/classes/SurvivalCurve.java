package org.coralcensus.demography.classes;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Line;

/**
 * The dynamic survival curve: the colonies of the first survey, followed through the later ones.
 * Those lost from view count until then (Kaplan and Meier 1958).
 *
 * @param times in years, or in intervals if their lengths are unknown
 * @param alive the share still alive at each time
 */
public record SurvivalCurve(double[] times, double[] alive) {
  /** Nelsen (2008) calls a population turned over when this share of it is left. */
  private static final double TURNED_OVER = 0.05;

  public static SurvivalCurve ofFirstCohort(List<Period> periods) {
    List<Transition> first =
        periods.stream()
            .flatMap(period -> period.rows().stream().filter(Transition::showsSurvival).limit(1))
            .toList();
    UndefinedException.unless(!first.isEmpty(), "no colony has both a size and a known fate");
    List<Period> watched =
        periods.stream().dropWhile(period -> !period.name().equals(first.get(0).period())).toList();
    var cohort = new HashSet<Object>();
    watched.get(0).rows().stream()
        .filter(row -> row.size() > 0)
        .forEach(row -> Unit.COLONY.keyOf(row).ifPresent(cohort::add));
    double[] times = new double[watched.size() + 1];
    double[] alive = new double[watched.size() + 1];
    alive[0] = 1;
    int count = 1;
    for (Period period : watched) {
      boolean isFirst = count == 1;
      OptionalDouble survival =
          period.rows().stream()
              .filter(
                  row ->
                      row.showsSurvival()
                          && (isFirst
                              || Unit.COLONY.keyOf(row).filter(cohort::contains).isPresent()))
              .mapToDouble(row -> row.outcome() == Outcome.SURVIVED ? 1 : 0)
              .average();
      if (survival.isPresent()) {
        times[count] = times[count - 1] + (period.years() > 0 ? period.years() : 1);
        alive[count] = alive[count - 1] * survival.getAsDouble();
        count++;
      }
    }
    return new SurvivalCurve(Arrays.copyOf(times, count), Arrays.copyOf(alive, count));
  }

  /** The static curve of one survey: the share of colonies that have reached each class. */
  public static double[] reaching(double[] counts) {
    double total = Sample.sum(counts);
    return IntStream.range(0, counts.length)
        .mapToDouble(i -> Sample.sum(Arrays.copyOfRange(counts, i, counts.length)) / total)
        .toArray();
  }

  /** The least-squares line through the log of the shares above zero. */
  public Line exponential() {
    int count = (int) Arrays.stream(alive).filter(share -> share > 0).count();
    UndefinedException.unless(count > 1, "the whole cohort died within one interval");
    return LeastSquares.fit(
            Arrays.copyOf(times, count), Arrays.stream(alive, 0, count).map(Math::log).toArray())
        .line();
  }

  /** When the exponential curve leaves 5% of the cohort. */
  public double turnoverTime() {
    Line line = exponential();
    UndefinedException.unless(line.slope() < 0, "none of the first cohort died");
    return (Math.log(TURNED_OVER) - line.intercept()) / line.slope();
  }
}
