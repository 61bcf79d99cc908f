package org.coralcensus.demography.classes;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.matrix.VitalRates;
import org.coralcensus.demography.viability.StochasticGrowth;

/**
 * What is kept of a counted model's fit to the census, and to each resample.
 *
 * @param baseline λ without the scenario
 * @param periods each interval's λ
 * @param stochastic Tuljapurkar's approximation over the intervals
 */
public record CountedEstimates(
    Map<Openness, Answer<Double>> lambda,
    Map<Openness, Answer<Double>> equilibrium,
    double baseline,
    List<Answer<Double>> periods,
    Answer<Double> stochastic,
    double[] rates) {
  /** A row of the table of intervals. */
  public record PeriodGrowth(
      @Meaning("As in the names of its matrix files") int number,
      @Meaning("The interval") String interval,
      @Meaning(value = "Its length", unit = "years") double years,
      @Meaning(value = "Growth per step if its rates lasted", limits = "lambda_*")
          Estimate lambda) {}

  /** λ and the equilibrium are found for every view, and the rest for the chosen one. */
  public static CountedEstimates of(
      CountedModel.Fit fit, Openness chosen, List<Openness> views, List<VitalRates.Rate> rates) {
    var lambda = new EnumMap<Openness, Answer<Double>>(Openness.class);
    var equilibrium = new EnumMap<Openness, Answer<Double>>(Openness.class);
    for (Openness view : views) {
      lambda.put(view, Answer.of(() -> Eigen.lambdaOf(fit.seasons(view).annual().matrix())));
      equilibrium.put(
          view,
          view == Openness.CLOSED
              ? Answer.undefined("the population is closed")
              : Answer.of(() -> Sample.sum(fit.population(view).equilibrium())));
    }
    List<Answer<LifeCycle>> periods = fit.periods(chosen);
    return new CountedEstimates(
        lambda,
        equilibrium,
        Eigen.lambdaOf(fit.seasons(chosen, Scenario.AS_OBSERVED).annual().matrix()),
        periods.stream().map(period -> period.map(LifeCycle::lambda)).toList(),
        Answer.of(
            () ->
                Math.exp(
                    StochasticGrowth.approximate(
                        periods.stream().map(period -> period.get().matrix()).toList()))),
        Sample.column(rates, new VitalRates(fit.seasons(chosen).annual())::value));
  }

  public static List<PeriodGrowth> byPeriod(
      List<Period> periods, Replicates<CountedEstimates> replicates) {
    return IntStream.range(0, periods.size())
        .mapToObj(
            i ->
                new PeriodGrowth(
                    i + 1,
                    periods.get(i).name(),
                    periods.get(i).years(),
                    replicates.positive(one -> one.periods().get(i).get())))
        .toList();
  }

  public double lambdaIf(Openness openness) {
    return Objects.requireNonNull(lambda.get(openness)).get();
  }

  public double equilibriumIf(Openness openness) {
    return Objects.requireNonNull(equilibrium.get(openness)).get();
  }
}
