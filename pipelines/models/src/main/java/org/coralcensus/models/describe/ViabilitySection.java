package org.coralcensus.models.describe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.demography.viability.QuasiExtinction;
import org.coralcensus.demography.viability.StochasticGrowth;
import org.coralcensus.demography.viability.StochasticSensitivity;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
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
    return new ViabilitySection(runs, steps, colonies, threshold < 1 ? threshold : threshold / colonies);
  }

  public void describe(
      Findings findings, List<LifeCycle> years, TimeStep step, RandomTrials chance) {
    List<Matrix> matrices = years.stream().map(LifeCycle::matrix).toList();
    Answer<StochasticGrowth> growth = Answer.of(() -> StochasticGrowth.simulate(matrices, chance));
    Answer<Double> approximate = Answer.of(() -> StochasticGrowth.approximate(matrices));
    Answer<Double> lambda = growth.map(found -> Math.exp(found.logLambda()));
    findings
        .summary()
        .put("lambda_s", lambda)
        .put(
            "stochastic",
            new Summary()
                .put("log_lambda_s_simulated", growth.map(StochasticGrowth::logLambda))
                .put("simulated_se", growth.map(StochasticGrowth::standardError))
                .put("log_lambda_s_tuljapurkar_population_cov", approximate)
                .compute(
                    "log_lambda_s_tuljapurkar_sample_cov",
                    () -> StochasticGrowth.approximateFromSample(matrices)))
        .compute("lambda_of_mean_rates", () -> Eigen.lambdaOf(VitalRates.matrixOfMeanRates(years)));
    lambda.ifDefined(
        value ->
            findings.say(
                "With the "
                    + years.size()
                    + " matrices drawn at random, stochastic λ is "
                    + Words.rate(value)
                    + " per step"
                    + approximate
                        .value()
                        .map(
                            log ->
                                " ("
                                    + Words.rate(Math.exp(log))
                                    + " by Tuljapurkar's approximation).")
                        .orElse(".")));
    findings
        .summary()
        .put(
            "stochastic_vital_rates",
            lambda.map(value -> describeSensitivity(findings, years, value, chance.seed())))
        .compute("quasi_extinction", () -> describeExtinction(findings, matrices, step, chance));
    findings.note(
        "Stochastic results draw whole matrices, independently and all equally often. They leave out the sampling error of those "
            + years.size()
            + " matrices, chance in small numbers, and any year worse than those seen.");
  }

  private static List<Summary> describeSensitivity(
      Findings findings, List<LifeCycle> years, double lambda, long seed) {
    var simulated = StochasticSensitivity.simulate(years, seed);
    LifeCycle mean = LifeCycle.mean(years);
    var rates = new VitalRates(mean);
    Answer<Matrix> toEntries = Answer.of(() -> new Eigen(mean.matrix()).sensitivity());
    var sheet = new ModelTable("stochastic-vital-rates", "", "rate", "sensitivity", "elasticity");
    rates
        .rates()
        .forEach(
            rate ->
                sheet.row(
                    rate.name(), lambda * simulated.toShift(rate), simulated.elasticity(rate)));
    findings.sheet(sheet);
    var series = new LinkedHashMap<String, double[]>();
    series.put(
        "mean matrix",
        Sample.column(
            rates.rates(),
            rate -> Charts.orNaN(toEntries.map(entries -> rates.sensitivity(rate, entries)))));
    series.put(
        "stochastic", Sample.column(rates.rates(), rate -> lambda * simulated.toShift(rate)));
    findings.figure(
        "stochastic-sensitivity",
        Charts.bars(
            "Sensitivity to vital rates",
            Axis.categories(
                "Rate and class", rates.rates().stream().map(VitalRates.Rate::name).toList()),
            Axis.linear("Sensitivity of λ"),
            series),
        "Survival (s), growth (g), shrinkage (h), shrinkage by two classes or more (h2) and fecundity (f).");
    return sheet.summaries();
  }

  private Summary describeExtinction(
      Findings findings, List<Matrix> matrices, TimeStep step, RandomTrials chance) {
    UndefinedException.unless(runs > 0, "the runs are off");
    UndefinedException.unless(
        Math.pow(matrices.get(0).size(), 2) * runs * steps <= MOST_MULTIPLICATIONS,
        "runs × years × classes² is over the limit of 100 billion; lower --runs");
    var risk = QuasiExtinction.simulate(matrices, threshold, runs, steps, chance);
    Answer<Integer> median = Answer.of(() -> risk.stepOfShare(0.5));
    Answer<ConfidenceInterval> most =
        Answer.of(() -> new ConfidenceInterval(risk.stepOfShare(0.025), risk.stepOfShare(0.975)));
    String fall =
        " from "
            + Words.number(colonies)
            + " colonies to under "
            + Words.number(colonies * threshold);
    findings.say(
        median.isDefined()
            ? "Half of the simulated futures fall"
                + fall
                + " within "
                + Words.duration(median.get(), step)
                + most.value()
                    .map(
                        span ->
                            ", and 95% do so after "
                                + Words.number(Words.inYears(span.low(), step))
                                + " to "
                                + Words.duration(span.high(), step))
                    .orElse("")
                + "."
            : "Within "
                + Words.duration(steps, step)
                + ", "
                + Words.percent(risk.cumulative()[steps - 1])
                + " of the simulated futures fall"
                + fall
                + ".");
    var sheet = new ModelTable("quasi-extinction", "", "step", "probability");
    IntStream.range(0, steps).forEach(i -> sheet.row(i + 1, risk.cumulative()[i]));
    findings.sheet(sheet);
    findings.figure(
        "quasi-extinction",
        Figure.of(
            "Risk of quasi-extinction",
            Axis.linear("Time (" + Words.timeUnit(step) + ")").from(0),
            Axis.linear("Cumulative probability").between(-0.02, 1.02),
            new Layer.Line(
                "",
                Ink.VERMILION,
                false,
                Charts.map(Charts.counting(1, steps), count -> Words.inYears(count, step)),
                risk.cumulative())),
        "The share of " + runs + " futures that have fallen" + fall + ".");
    return new Summary()
        .put("runs", runs)
        .put("threshold", threshold)
        .put("median_year", median)
        .put("years_of_95_percent", most)
        .put("cdf", risk.cumulative());
  }
}
