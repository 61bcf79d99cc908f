package org.coralcensus.models.describe;

import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.matrix.DoublingTime;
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
        "λ is {}{}.",
        Words.estimate(lambda, Words::rate, per),
        otherThanAYear && yearly.value().isDefined()
            ? ", or " + Words.rate(yearly.value().get()) + " per year"
            : "");
    DoublingTime.of(lambda)
        .ifPresentOrElse(
            time -> describeTime(findings, time, step),
            () ->
                findings.say(
                    value == 0
                        ? "The population dies out within a few steps."
                        : "At these rates the population keeps its size."));
  }

  private static void describeTime(Findings findings, DoublingTime time, TimeStep step) {
    String key = time.grows() ? "doubling_time" : "halving_time";
    findings.put(key, time.steps());
    if (step.isKnown()) {
      findings.put(key + "_years", time.steps().map(count -> count * step.years()));
    }
    if (time.directionIsOpen()) {
      findings.say(
          "The interval includes 1, so the data cannot tell whether the population is growing or shrinking.");
    } else {
      findings.say(
          "If these rates hold, the population {} every {}.",
          time.grows() ? "doubles" : "halves",
          Words.duration(time.steps(), step));
    }
  }

  /** Sets a scenario's λ beside that of the rates as observed. */
  public static void describeScenario(Findings findings, Scenario scenario, Estimate baseline) {
    if (!scenario.equals(Scenario.AS_OBSERVED)) {
      findings.headline("lambda_baseline", "λ without the scenario", baseline, Words::rate);
      findings.ifDefined(
          () ->
              findings.say(
                  "This is a scenario, with survival × {} and recruitment × {}. As observed, λ is {}.",
                  scenario.survivalFactor(),
                  scenario.recruitmentFactor(),
                  Words.estimate(baseline, Words::rate, "")));
    }
  }
}
