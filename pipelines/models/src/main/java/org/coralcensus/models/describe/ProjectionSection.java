package org.coralcensus.models.describe;

import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Projection;
import org.coralcensus.demography.viability.OpenPopulation;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Words;

/** Projections of populations that are closed, or take recruits from outside (Nelsen 2008). */
public record ProjectionSection(int steps, int replicates) {
  private static final Flag STEPS =
      Flag.of("projection-years", "N", "Time steps to project each recruitment scenario.").or("30");
  private static final Flag REPLICATES =
      Flag.of("replicates", "N", "Projections of each scenario with random recruitment.").or("30");

  public static final List<Flag> FLAGS = List.of(STEPS, REPLICATES);

  /**
   * One view of where recruits come from.
   *
   * @param equilibrium the total that the observed outside recruits sustain
   */
  public record Case(
      Openness openness, OpenPopulation population, Estimate lambda, Estimate equilibrium) {}

  private record Tables(ModelTable scenarios, ModelTable courses) {}

  public static ProjectionSection from(Arguments given) {
    return new ProjectionSection(given.whole(STEPS, 1, 1000), given.whole(REPLICATES, 2, 10_000));
  }

  /** A closed population has one scenario, and each of the others three. */
  public void describe(
      Findings findings, List<Case> cases, double[] start, TimeStep step, RandomTrials chance) {
    var scenarios =
        new ModelTable(
            "scenarios",
            "Recruitment scenarios",
            "scenario",
            "lambda",
            "lambda_low",
            "lambda_high",
            "equilibrium_size",
            "equilibrium_low",
            "equilibrium_high",
            "steps_to_stable_structure",
            "steps_to_collapse",
            "final_size");
    var courses =
        new ModelTable(
            "projections", "", "scenario", "step", "mean", "standard_error", "least", "most");
    for (Case one : cases) {
      project(findings, one, start, step, chance, new Tables(scenarios, courses));
    }
    findings.sheet(scenarios);
    findings.sheet(courses);
    findings.summary().put("scenarios", scenarios.summaries());
    findings.note(
        "In the scenarios, λ and the times to a stable structure and to collapse leave out recruits from outside. "
            + "There is no equilibrium, and no collapse, unless that λ is below 1.");
  }

  private void project(
      Findings findings,
      Case one,
      double[] start,
      TimeStep step,
      RandomTrials chance,
      Tables tables) {
    double[] times = Charts.map(Charts.counting(0, steps + 1), count -> Words.inYears(count, step));
    String name = Arguments.wordFor(one.openness());
    boolean closed = one.openness() == Openness.CLOSED;
    var alone = new Projection(one.population().seasons().annual().matrix(), start);
    Figure figure =
        Figure.of(
            "If the population is " + name,
            Axis.linear("Time (" + Words.timeUnit(step) + ")").from(0),
            closed ? Axis.log("Colonies") : Axis.linear("Colonies").from(0));
    for (OpenPopulation.Supply supply :
        closed
            ? List.of(OpenPopulation.Supply.OBSERVED)
            : List.of(OpenPopulation.Supply.values())) {
      String scenario = closed ? name : name + " " + Arguments.wordFor(supply);
      OpenPopulation.Course course =
          one.population().project(start, supply, steps, replicates, chance);
      tables
          .scenarios()
          .row(
              scenario,
              one.lambda(),
              closed
                  ? Estimate.undefined("")
                  : one.equilibrium().map(size -> size * supply.meanFactor()),
              Answer.of(() -> alone.stepsToStableStructure(new Eigen(alone.matrix()))),
              Answer.of(alone::stepsToCollapse),
              Answer.known(course.mean()[steps]));
      IntStream.rangeClosed(0, steps)
          .forEach(
              i ->
                  tables
                      .courses()
                      .row(
                          scenario,
                          i,
                          course.mean()[i],
                          course.standardError()[i],
                          course.least()[i],
                          course.most()[i]));
      Ink ink = Ink.series(figure.layers().size() / 2);
      figure =
          figure
              .with(new Layer.Band("", ink, times, course.least(), course.most()))
              .with(
                  new Layer.Line(
                      closed ? "" : Arguments.wordFor(supply),
                      ink,
                      supply == OpenPopulation.Supply.AVERAGE,
                      times,
                      course.mean()));
    }
    findings.figure(
        "projection-" + name,
        figure,
        closed
            ? "All recruits are the residents' offspring. Nothing limits growth."
            : "Outside recruits come as observed, or at random with that as their average or their maximum. Bands span "
                + replicates
                + " replicates.");
  }
}
