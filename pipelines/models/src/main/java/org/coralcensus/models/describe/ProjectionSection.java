package org.coralcensus.models.describe;

import java.util.ArrayList;
import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.viability.OpenPopulation;
import org.coralcensus.demography.viability.RecruitmentScenario;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** Projections of populations that are closed, or take recruits from outside (Nelsen 2008). */
public record ProjectionSection(int steps, int replicates) {
  private static final Flag STEPS =
      Flag.of("projection-years", "N", "Time steps to project each recruitment scenario.").or("30");
  private static final Flag REPLICATES =
      Flag.of("replicates", "N", "Projections of each scenario with random recruitment.").or("30");

  public static final List<Flag> FLAGS = List.of(STEPS, REPLICATES);

  public static ProjectionSection from(Arguments given) {
    return new ProjectionSection(given.whole(STEPS, 1, 1000), given.whole(REPLICATES, 2, 10_000));
  }

  public void describe(
      Findings findings,
      List<RecruitmentScenario.Basis> bases,
      double[] start,
      TimeStep step,
      RandomTrials trials) {
    var all = new ArrayList<RecruitmentScenario>();
    for (RecruitmentScenario.Basis basis : bases) {
      List<RecruitmentScenario> scenarios = basis.project(start, steps, replicates, trials);
      draw(findings, basis, scenarios, step);
      all.addAll(scenarios);
    }
    findings.put(
        "scenarios",
        findings
            .table("scenarios", "Recruitment scenarios", RecruitmentScenario.class, all)
            .summaries());
    findings.table(
        "projections",
        "",
        RecruitmentScenario.Total.class,
        all.stream().flatMap(RecruitmentScenario::totals).toList());
    findings.note(
        "In the scenarios, λ and the times to a stable structure and to collapse leave out recruits from outside. There is no equilibrium, and no collapse, unless that λ is below 1.");
  }

  private void draw(
      Findings findings,
      RecruitmentScenario.Basis basis,
      List<RecruitmentScenario> scenarios,
      TimeStep step) {
    double[] times = Charts.inYears(Charts.counting(0, steps + 1), step);
    boolean closed = basis.closed();
    var layers = new ArrayList<Layer>();
    for (RecruitmentScenario one : scenarios) {
      Ink ink = Ink.series(layers.size() / 2);
      layers.add(new Layer.Band("", ink, times, one.course().least(), one.course().most()));
      layers.add(
          new Layer.Line(
              closed ? "" : Arguments.wordFor(one.supply()),
              ink,
              one.supply() == OpenPopulation.Supply.AVERAGE,
              times,
              one.course().mean()));
    }
    findings.figure(
        "projection-" + basis.name(),
        new Figure(
            "If the population is " + basis.name(),
            Charts.timeAxis("Time", step),
            closed ? Axis.log("Colonies") : Axis.linear("Colonies").from(0),
            layers),
        closed
            ? "All recruits are the residents' offspring. Nothing limits growth."
            : Words.fill(
                "Outside recruits come as observed, or at random with that as their average or their maximum. Bands span {} replicates.",
                replicates));
  }
}
