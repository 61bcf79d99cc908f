package org.coralcensus.demography.viability;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Projection;

/** The future of a population under one view of where its recruits come from (Nelsen 2008). */
public record RecruitmentScenario(
    @Meaning("Where recruits come from, and how many") String scenario,
    @Meaning(value = "Growth per step without outside recruits", limits = "lambda_*")
        Estimate lambda,
    @Meaning(
            value = "Where outside recruits balance the losses",
            unit = "colonies",
            limits = "equilibrium_*")
        Estimate equilibriumSize,
    @Meaning(value = "Time until under 1% are in the wrong class", unit = "steps")
        Answer<Integer> stepsToStableStructure,
    @Meaning(
            value = "Time until under one colony is left, without outside recruits",
            unit = "steps")
        Answer<Integer> stepsToCollapse,
    @Meaning(value = "Mean total at the end of the projection", unit = "colonies")
        Answer<Double> finalSize,
    @Omitted OpenPopulation.Supply supply,
    @Omitted OpenPopulation.Course course) {
  /**
   * A population that is closed, open or semi-open.
   *
   * @param equilibrium the total that the observed outside recruits sustain
   */
  public record Basis(
      String name,
      boolean closed,
      OpenPopulation population,
      Estimate lambda,
      Estimate equilibrium) {
    /** A closed population has one scenario, and each of the others three. */
    public List<RecruitmentScenario> project(
        double[] start, int steps, int replicates, RandomTrials trials) {
      var alone = new Projection(population.seasons().annual().matrix(), start);
      return Arrays.stream(OpenPopulation.Supply.values())
          .limit(closed ? 1 : 3)
          .map(
              supply -> {
                OpenPopulation.Course course =
                    population.project(start, supply, steps, replicates, trials);
                return new RecruitmentScenario(
                    closed ? name : name + " " + supply.name().toLowerCase(Locale.ROOT),
                    lambda,
                    closed
                        ? Estimate.undefined("the population is closed")
                        : equilibrium.map(size -> size * supply.meanFactor()),
                    Answer.of(() -> alone.stepsToStableStructure(new Eigen(alone.matrix()))),
                    Answer.of(alone::stepsToCollapse),
                    Answer.known(course.mean()[steps]),
                    supply,
                    course);
              })
          .toList();
    }
  }

  /** A row of the table of projections. */
  public record Total(
      @Meaning("Where recruits come from, and how many") String scenario,
      @Meaning(value = "Time since the start", unit = "steps") int step,
      @Meaning(value = "Mean over the replicates", unit = "colonies") double mean,
      @Meaning(value = "Of that mean", unit = "colonies") double standardError,
      @Meaning(value = "The lowest replicate", unit = "colonies") double least,
      @Meaning(value = "The highest replicate", unit = "colonies") double most) {}

  public Stream<Total> totals() {
    return IntStream.range(0, course.mean().length)
        .mapToObj(
            i ->
                new Total(
                    scenario,
                    i,
                    course.mean()[i],
                    course.standardError()[i],
                    course.least()[i],
                    course.most()[i]));
  }
}
