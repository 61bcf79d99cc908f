package org.coralcensus.models.describe;

import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.Words;

/** λ per step and per year, and what it means in plain words. */
public final class LambdaSection {
  public static final String KEY = "lambda";
  public static final String LABEL = "λ";

  private LambdaSection() {}

  public static void describe(Findings findings, Estimate lambda, TimeStep step) {
    double value = lambda.value().get();
    Estimate yearly = step.perYear(lambda);
    boolean otherThanAYear = step.isKnown() && Math.abs(step.years() - 1) >= 0.005;
    String per =
        " per "
            + (otherThanAYear ? Words.duration(1, step) : step.isKnown() ? "year" : "time step");
    findings.headline(KEY, LABEL + per, lambda, Words::rate);
    findings.headline("lambda_per_year", "λ per year", yearly, Words::rate);
    findings.say(
        "λ is "
            + Words.estimate(lambda, Words::rate, per)
            + (otherThanAYear && yearly.value().isDefined()
                ? ", or " + Words.rate(yearly.value().get()) + " per year."
                : "."));
    if (Math.abs(value - 1) < 1e-9 || value == 0) {
      findings.say(
          value == 0
              ? "The population dies out within a few steps."
              : "At these rates the population keeps its size.");
      return;
    }
    String verb = value > 1 ? "doubling" : "halving";
    boolean open = lambda.interval().value().filter(interval -> interval.contains(1)).isPresent();
    Estimate steps =
        (open ? lambda.withoutInterval("the interval of λ includes 1") : lambda)
            .map(rate -> Math.log(2) / Math.abs(Math.log(rate)));
    findings.summary().estimate(verb + "_time", steps);
    if (step.isKnown()) {
      findings.summary().estimate(verb + "_time_years", steps.map(count -> count * step.years()));
    }
    findings.say(
        open
            ? "The interval includes 1, so the data cannot tell whether the population is growing or shrinking."
            : "If these rates hold, the population "
                + (value > 1 ? "doubles" : "halves")
                + " every "
                + Words.duration(steps.value().get(), step)
                + ".");
  }

  /** Sets a scenario's λ beside that of the rates as observed. */
  public static void describeScenario(Findings findings, Scenario scenario, Estimate baseline) {
    if (!scenario.equals(Scenario.AS_OBSERVED)) {
      findings.headline("lambda_baseline", "λ without the scenario", baseline, Words::rate);
      findings.ifDefined(
          () ->
              findings.say(
                  "This is a scenario, with survival × "
                      + Words.number(scenario.survivalFactor())
                      + " and recruitment × "
                      + Words.number(scenario.recruitmentFactor())
                      + ". As observed, λ is "
                      + Words.estimate(baseline, Words::rate, "")
                      + "."));
    }
  }
}
