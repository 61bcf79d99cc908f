package org.coralcensus.demography.viability;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Resolvent;
import org.coralcensus.demography.matrix.Seasons;

/**
 * A population that takes recruits from outside after each season (Nelsen 2008, eq. 3.4).
 *
 * @param recruits for each season, the colonies that arrive in each class
 */
public record OpenPopulation(Seasons seasons, List<double[]> recruits) {
  /** How the recruits seen relate to those of other years. */
  public enum Supply {
    /** Every year brings the same. */
    OBSERVED,
    /** They were an average year's: uniform from none to twice as many. */
    AVERAGE,
    /** They were the most there can be: uniform from none to as many. */
    MAXIMAL;

    public double meanFactor() {
      return this == MAXIMAL ? 0.5 : 1;
    }

    double factor(SplittableRandom random) {
      return this == OBSERVED ? 1 : 2 * meanFactor() * random.nextDouble();
    }
  }

  /** The total over the replicates, at the start and after each year. */
  public record Course(double[] mean, double[] standardError, double[] least, double[] most) {}

  /** The colonies in each class at which the observed recruits balance the losses. */
  public double[] equilibrium() {
    Matrix annual = seasons.annual().matrix();
    UndefinedException.unless(
        Eigen.lambdaOf(annual) < 1 - 1e-10,
        "λ is not below 1, so the population grows without limit");
    double[] arrived = year(new double[annual.size()], Supply.OBSERVED, new SplittableRandom(0));
    return Resolvent.of(annual, 1).orElseThrow().solve(arrived);
  }

  public Course project(
      double[] start, Supply supply, int years, int replicates, RandomTrials trials) {
    List<double[]> runs =
        trials.run(
            supply == Supply.OBSERVED ? 1 : replicates,
            random ->
                Stream.iterate(start, counts -> year(counts, supply, random))
                    .limit(years + 1L)
                    .mapToDouble(Sample::sum)
                    .toArray());
    List<double[]> byYear =
        IntStream.rangeClosed(0, years)
            .mapToObj(year -> Sample.sorted(Sample.column(runs, run -> run[year])))
            .toList();
    return new Course(
        Sample.column(byYear, Sample::mean),
        Sample.column(byYear, totals -> Sample.sd(totals) / Math.sqrt(totals.length)),
        Sample.column(byYear, totals -> totals[0]),
        Sample.column(byYear, totals -> totals[totals.length - 1]));
  }

  private double[] year(double[] start, Supply supply, SplittableRandom random) {
    double[] counts = start;
    for (int season = 0; season < recruits.size(); season++) {
      counts = seasons.seasons().get(season).matrix().times(counts);
      for (int i = 0; i < counts.length; i++) {
        counts[i] += recruits.get(season)[i] * supply.factor(random);
      }
    }
    return counts;
  }
}
