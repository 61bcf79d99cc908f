package org.coralcensus.models.describe;

import java.util.LinkedHashMap;
import java.util.List;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.viability.QuasiExtinction;
import org.coralcensus.demography.viability.StochasticAnalysis;
import org.coralcensus.demography.viability.VarianceEffect;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/**
 * Stochastic growth and quasi-extinction over several years' matrices.
 *
 * @param threshold the share of the starting colonies below which a population is as good as lost
 */
public record ViabilitySection(int runs, int steps, double colonies, double threshold) {
  private static final Flag RUNS =
      Flag.of("runs", "N", "Simulated futures for the extinction curve; 0 turns it off.")
          .or("50000");
  private static final Flag YEARS = Flag.of("years", "N", "Time steps in each of them.").or("150");
  private static final Flag START = Flag.of("start", "N", "Colonies at their start.").or("300");
  private static final Flag THRESHOLD =
      Flag.of(
              "threshold",
              "X",
              "Quasi-extinction: a share of the start, or from 1 up a number of colonies.")
          .or("0.1");

  public static final List<Flag> FLAGS = List.of(RUNS, YEARS, START, THRESHOLD);

  private static final int MOST_RUNS = 5_000_000;
  private static final int MOST_STEPS = 10_000;
  private static final double MOST_RUN_STEPS = 1e9;
  private static final double MOST_MULTIPLICATIONS = 1e11;

  public static ViabilitySection from(Arguments given) {
    int runs = given.whole(RUNS, 0, MOST_RUNS);
    int steps = given.whole(YEARS, 1, MOST_STEPS);
    given.require(
        (double) runs * steps <= MOST_RUN_STEPS,
        RUNS,
        "times the years is over the limit of a billion",
        "Lower one of them");
    double colonies = given.number(START, 1, 1e12).orElseThrow();
    double threshold = given.number(THRESHOLD, 1e-12, colonies).orElseThrow();
    return new ViabilitySection(
        runs, steps, colonies, threshold < 1 ? threshold : threshold / colonies);
  }

  public void describe(
      Findings findings, List<LifeCycle> years, TimeStep step, RandomTrials trials) {
    StochasticAnalysis analysis = findings.add(StochasticAnalysis.of(years, trials));
    analysis
        .lambda()
        .ifDefined(
            lambda ->
                findings.say(
                    "With the {} matrices drawn at random, stochastic λ is {} per step{}.",
                    years.size(),
                    Words.rate(lambda),
                    analysis
                        .logs()
                        .approximate()
                        .value()
                        .map(
                            log ->
                                " ("
                                    + Words.rate(Math.exp(log))
                                    + " by Tuljapurkar's approximation)")
                        .orElse("")));
    findings.put(
        "stochastic_vital_rates",
        analysis.effects().map(effects -> describeEffects(findings, effects)));
    findings.put(
        "variance_sensitivity",
        Answer.of(() -> describeVariances(findings, VarianceEffect.allOf(years))));
    Answer<QuasiExtinction> risk = Answer.of(() -> simulate(years, trials));
    findings.put("quasi_extinction", risk);
    risk.ifDefined(found -> describeExtinction(findings, found, step));
    findings.note(
        "Stochastic results draw whole matrices, independently and all equally often. They leave out the sampling error of those {} matrices, chance in small numbers, and any year worse than those seen.",
        years.size());
  }

  private static List<Summary> describeEffects(
      Findings findings, List<StochasticAnalysis.RateEffect> effects) {
    var series = new LinkedHashMap<String, double[]>();
    series.put(
        "mean matrix", Sample.column(effects, one -> Charts.orNaN(one.sensitivityOfMeanMatrix())));
    series.put("stochastic", Sample.column(effects, StochasticAnalysis.RateEffect::sensitivity));
    Axis rates =
        Axis.categories(
            "Rate and class", effects.stream().map(StochasticAnalysis.RateEffect::rate).toList());
    findings.figure(
        "stochastic-sensitivity",
        Charts.bars("Sensitivity to vital rates", rates, Axis.linear("Sensitivity of λ"), series),
        "Survival (s), growth (g), shrinkage (h), shrinkage by two classes or more (h2) and fecundity (f).");
    return findings
        .table("stochastic-vital-rates", "", StochasticAnalysis.RateEffect.class, effects)
        .summaries();
  }

  private static Summary describeVariances(Findings findings, List<VarianceEffect> effects) {
    double variances = VarianceEffect.total(effects, true);
    double covariances = VarianceEffect.total(effects, false);
    findings.note(
        "Variation among years: the elasticity of stochastic λ to all the rates' variances is {}, and to their covariances {}.",
        variances,
        covariances);
    return new Summary()
        .put("variance_elasticity", variances)
        .put("covariance_elasticity", covariances)
        .put(
            "pairs",
            findings.table("variance-sensitivity", "", VarianceEffect.class, effects).summaries());
  }

  private QuasiExtinction simulate(List<LifeCycle> years, RandomTrials trials) {
    UndefinedException.unless(runs > 0, "the runs are off");
    UndefinedException.unless(
        Math.pow(years.get(0).size(), 2) * runs * steps <= MOST_MULTIPLICATIONS,
        "runs × years × classes² is over the limit of 100 billion; lower --runs");
    return QuasiExtinction.simulate(
        years.stream().map(LifeCycle::matrix).toList(), threshold, runs, steps, trials);
  }

  private void describeExtinction(Findings findings, QuasiExtinction risk, TimeStep step) {
    String fall = Words.fill("from {} colonies to under {}", colonies, colonies * threshold);
    if (risk.medianYear().isDefined()) {
      String most =
          risk.span()
              .value()
              .map(
                  span ->
                      Words.fill(
                          ", and 95% do so after {} to {}",
                          Words.inYears(span.low(), step), Words.duration(span.high(), step)))
              .orElse("");
      findings.say(
          "Half of the simulated futures fall {} within {}{}.",
          fall,
          Words.duration(risk.medianYear().get(), step),
          most);
    } else {
      findings.say(
          "Within {}, {} of the simulated futures fall {}.",
          Words.duration(steps, step),
          Words.percent(risk.cumulative()[steps - 1]),
          fall);
    }
    findings.table("quasi-extinction", "", QuasiExtinction.Risk.class, risk.curve());
    double[] times = Charts.inYears(Charts.counting(1, steps), step);
    findings.figure(
        "quasi-extinction",
        Figure.of(
            "Risk of quasi-extinction",
            Charts.timeAxis("Time", step),
            Axis.linear("Chance of having fallen that low").between(-0.02, 1.02),
            new Layer.Line("", Ink.VERMILION, false, times, risk.cumulative())),
        "The share of " + runs + " futures that have fallen " + fall + ".");
  }
}
