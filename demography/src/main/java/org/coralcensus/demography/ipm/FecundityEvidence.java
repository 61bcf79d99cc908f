package org.coralcensus.demography.ipm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.LeastSquares;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * What is known of reproduction besides the census. Each part is taken as given, else estimated
 * from its own table, else from the census. Sizes are on the model's scale.
 *
 * @param interceptFactor multiplies the offspring line's intercept, to move it to another
 *     temperature
 * @param plots recruits and summed embryos in each plot
 */
public record FecundityEvidence(
    Optional<Line> offspring,
    List<Brood> broods,
    double interceptFactor,
    Optional<Double> recruitProbability,
    List<RecruitCount> plots,
    Optional<Normal> recruitSize,
    List<Double> recruitSizes) {

  public static final FecundityEvidence NONE =
      new FecundityEvidence(
          Optional.empty(), List.of(), 1, Optional.empty(), List.of(), Optional.empty(), List.of());

  /** The embryos of one colony. */
  public record Brood(double z, double embryos) {}

  public boolean hasTables() {
    return !broods.isEmpty() || !plots.isEmpty() || !recruitSizes.isEmpty();
  }

  /** The same, with the rows of each table drawn again. */
  public FecundityEvidence resampled(SplittableRandom random) {
    return new FecundityEvidence(
        offspring,
        Clusters.redraw(broods, random),
        interceptFactor,
        recruitProbability,
        Clusters.redraw(plots, random),
        recruitSize,
        Clusters.redraw(recruitSizes, random));
  }

  public Fecundity fit(List<ScaledTransition> census) {
    Optional<Line> line =
        offspringLine().map(found -> new Line(found.intercept() * interceptFactor, found.slope()));
    double rate =
        line.isEmpty() ? RecruitCount.perUnitSize(census) : probability(line.get(), census);
    return new Fecundity(
        line, rate, Answer.of(() -> recruitSize.orElseGet(() -> measuredRecruits(census))));
  }

  /** Before any change of temperature. */
  public Optional<Line> offspringLine() {
    if (offspring.isPresent() || broods.isEmpty()) {
      return offspring;
    }
    return Optional.of(
        LeastSquares.fit(Sample.column(broods, Brood::z), Sample.column(broods, Brood::embryos))
            .line());
  }

  /** The recruits of each plot of a census, against the embryos that its residents would hold. */
  public static List<RecruitCount> byPlot(Line line, List<ScaledTransition> census) {
    return census.stream()
        .collect(
            Collectors.groupingBy(
                one -> Unit.PLOT.keyOf(one.row()), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(plot -> count(line, plot))
        .toList();
  }

  private static RecruitCount count(Line line, List<ScaledTransition> census) {
    return RecruitCount.of(census, one -> Fecundity.embryos(line, one.z()));
  }

  private double probability(Line line, List<ScaledTransition> census) {
    return recruitProbability.orElseGet(
        () -> plots.isEmpty() ? count(line, census).rate() : RecruitCount.meanRate(plots));
  }

  private Normal measuredRecruits(List<ScaledTransition> census) {
    double[] sizes =
        recruitSizes.isEmpty()
            ? Sample.column(
                ScaledTransition.those(
                    census,
                    one -> one.outcome() == Outcome.RECRUIT && Double.isFinite(one.zNext())),
                ScaledTransition::zNext)
            : Sample.column(recruitSizes, z -> z);
    UndefinedException.unless(
        sizes.length > 0, "no recruit was measured, and no recruit size is given");
    return Normal.of(sizes);
  }
}
