package org.coralcensus.demography.matrix;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;

/** How λ responds to one vital rate (Linares et al. 2007). */
public record VitalRateEffect(
    @Meaning("Its symbol and class number") String rate,
    @Meaning("The kind of rate") String kind,
    @Key("class") @Meaning("The size class") String label,
    @Omitted int from,
    @Meaning("The rate per step") Estimate value,
    @Meaning("Change in λ per unit of the rate") Answer<Double> sensitivity,
    @Meaning("Per cent change in λ for 1% of the rate") Answer<Double> elasticity) {
  /** The function gives each rate with its interval. */
  public static List<VitalRateEffect> allOf(
      LifeCycle cycle, List<String> classes, Function<VitalRates.Rate, Estimate> value) {
    var eigen = new Eigen(cycle.matrix());
    Answer<Matrix> toEntries = Answer.of(eigen::sensitivity);
    var rates = new VitalRates(cycle);
    return rates.rates().stream()
        .map(
            rate -> {
              Answer<Double> sensitivity =
                  toEntries.map(entries -> rates.sensitivity(rate, entries));
              return new VitalRateEffect(
                  rate.name(),
                  rate.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                  classes.get(rate.from()),
                  rate.from(),
                  value.apply(rate),
                  sensitivity,
                  sensitivity.map(found -> found * rates.value(rate) / eigen.lambda()));
            })
        .toList();
  }
}
