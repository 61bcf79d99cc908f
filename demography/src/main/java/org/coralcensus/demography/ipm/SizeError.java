package org.coralcensus.demography.ipm;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.demography.vital.SurvivalRate;

/**
 * Each measured z is the true one plus an independent normal error. That flattens the lines of
 * growth and survival and widens every spread. This undoes it by the method of moments and by
 * regression calibration (Carroll et al. 2006, chapters 3 and 4).
 *
 * @param sd of a size as it stands in the table, in z
 * @param sets the repeated measurements from which it was estimated, if any
 */
public record SizeError(double sd, List<double[]> sets) {
  /** What the error is, and what it did to the line of growth. */
  public record Effect(
      double sd,
      Answer<Double> reliability,
      Answer<Double> growthSlopeUncorrected,
      Optional<Integer> replicateSets) {}

  /** From the scatter of z within sets of single measurements. */
  public static SizeError of(List<double[]> sets) {
    List<double[]> repeated = sets.stream().filter(set -> set.length > 1).toList();
    UndefinedException.unless(!repeated.isEmpty(), "no colony was measured twice on one date");
    return new SizeError(pooledSd(repeated), repeated);
  }

  /** From a census whose sizes are means of replicate photos, and so err less than one photo. */
  public static Optional<SizeError> ofReplicatePhotos(List<Transition> rows, SizeScale scale) {
    // A survey's measurement ends one interval and starts the next.
    var sets = new LinkedHashMap<Object, double[]>();
    var shares = new DoubleSummaryStatistics();
    for (Transition row : rows) {
      if (row.showsGrowth()) {
        for (List<Double> sizes :
            List.of(row.details().start().replicates(), row.details().end().replicates())) {
          shares.accept(1.0 / Math.max(1, sizes.size()));
          if (sizes.size() > 1) {
            sets.put(List.of(Unit.COLONY.keyOf(row), sizes), Sample.column(sizes, scale::apply));
          }
        }
      }
    }
    List<double[]> repeated = List.copyOf(sets.values());
    return Optional.of(repeated)
        .filter(found -> !found.isEmpty())
        .map(found -> new SizeError(pooledSd(found) * Math.sqrt(shares.getAverage()), found))
        .filter(error -> error.sd() > 0);
  }

  private static double pooledSd(List<double[]> sets) {
    return Math.sqrt(
        Sample.sum(Sample.column(sets, set -> Sample.variance(set) * (set.length - 1)))
            / Sample.sum(Sample.column(sets, set -> set.length - 1)));
  }

  boolean isEstimated() {
    return !sets.isEmpty();
  }

  SizeError resampled(SplittableRandom random) {
    return isEstimated() && sd > 0
        ? new SizeError(sd * pooledSd(Clusters.redraw(sets, random)) / pooledSd(sets), sets)
        : this;
  }

  public Effect effectOn(List<ScaledTransition> census) {
    double[] z =
        Sample.column(
            ScaledTransition.those(census, ScaledTransition::showsGrowth), ScaledTransition::z);
    return new Effect(
        sd,
        Answer.known(1 - sd * sd / Sample.variance(z)),
        Answer.of(() -> NormalGrowth.regress(census).line().slope()),
        Optional.of(sets.size()).filter(count -> count > 0));
  }

  /** The kernel's growth and survival are the plain lines of this census. */
  Kernel correct(Kernel measured, List<ScaledTransition> census, boolean recruitsWereMeasured) {
    List<ScaledTransition> grown = ScaledTransition.those(census, ScaledTransition::showsGrowth);
    Line line = steepened(measured.normalGrowth().mean(), grown);
    double squares =
        Sample.sum(Sample.column(grown, one -> Math.pow(one.zNext() - line.at(one.z()), 2)));
    var growth =
        new NormalGrowth(
            line,
            Math.sqrt(
                less(squares / (grown.size() - 2), 1 + line.slope() * line.slope(), "growth")));
    SurvivalRate survival =
        measured.survival() instanceof Survival plain && !plain.equals(Survival.CERTAIN)
            ? new Survival(
                steepened(
                    plain.logit(), ScaledTransition.those(census, ScaledTransition::showsSurvival)))
            : measured.survival();
    Fecundity births = measured.fecundity();
    // On a log scale the error inflates the summed sizes, by the mean of a log-normal.
    double inflation =
        measured.scale() == SizeScale.LINEAR || births.offspring().isPresent()
            ? 1
            : Math.exp(Math.pow(Math.log(measured.scale().undo(sd)), 2) / 2);
    Answer<Normal> recruits =
        births
            .recruitSize()
            .map(
                size ->
                    recruitsWereMeasured && sd > 0
                        ? new Normal(
                            size.mean(),
                            Math.sqrt(less(size.sd() * size.sd(), 1, "the recruits' sizes")))
                        : size);
    UndefinedException.unless(births.rate() == 0 || recruits.isDefined(), recruits.reason());
    return new Kernel(
        measured.scale(),
        new Growth.Linear(growth),
        survival,
        new Fecundity(births.offspring(), births.rate() * inflation, recruits));
  }

  /** Divides the slope by the reliability, turning the line about the mean size. */
  private Line steepened(Line line, List<ScaledTransition> rows) {
    double[] z = Sample.column(rows, ScaledTransition::z);
    double slope =
        line.slope() * Sample.variance(z) / less(Sample.variance(z), 1, "the colonies' sizes");
    return new Line(line.at(Sample.mean(z)) - slope * Sample.mean(z), slope);
  }

  private double less(double variance, double errors, String what) {
    UndefinedException.unless(
        variance > errors * sd * sd, "the error in size would explain all the scatter of " + what);
    return variance - errors * sd * sd;
  }
}
