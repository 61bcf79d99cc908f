package org.coralcensus.demography.rates;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.formula.Formula;
import org.coralcensus.demography.ipm.IpmFit;

/** λ with some covariates set to values, as they were typed. */
public record LambdaAt(Map<String, String> at, Estimate lambda) {
  /** A row of the table. */
  public record SettingLambda(
      @Meaning("The values that were set") String at,
      @Meaning(value = "Growth per step", limits = "lambda_*") Estimate lambda) {}

  /**
   * A named level of a random term must stay in every resample, so there only colonies are drawn.
   */
  public static List<LambdaAt> allOf(
      List<Map<String, String>> settings, List<Formula> formulas, Replicates<IpmFit> replicates) {
    Set<String> grouped =
        formulas.stream()
            .flatMap(formula -> formula.random().stream())
            .flatMap(term -> term.columns().stream())
            .collect(Collectors.toSet());
    return IntStream.range(0, settings.size())
        .mapToObj(
            i ->
                new LambdaAt(
                    settings.get(i),
                    (Collections.disjoint(grouped, settings.get(i).keySet())
                            ? replicates.whereDefined()
                            : replicates.withinGroups())
                        .positive(fit -> fit.lambdas().atSettings().get(i).get())))
        .toList();
  }

  public SettingLambda row() {
    return new SettingLambda(
        at.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .collect(Collectors.joining(", ")),
        lambda);
  }
}
