package org.coralcensus.demography.viability;

import java.util.List;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.VitalRates;

/** Growth when the years' matrices are drawn at random. */
public record StochasticAnalysis(
    @Key("lambda_s") Answer<Double> lambda,
    @Key("stochastic") LogLambdas logs,
    Answer<Double> lambdaOfMeanRates,
    @Omitted Answer<List<RateEffect>> effects) {
  /** The log of stochastic λ, found in three ways. */
  public record LogLambdas(
      @Key("log_lambda_s_simulated") Answer<Double> simulated,
      Answer<Double> simulatedSe,
      @Key("log_lambda_s_tuljapurkar_population_cov") Answer<Double> approximate,
      @Key("log_lambda_s_tuljapurkar_sample_cov") Answer<Double> approximateFromSample) {}

  /** How stochastic λ responds to one vital rate. */
  public record RateEffect(
      @Meaning("Its symbol and class number") String rate,
      @Meaning("Change in stochastic λ per unit of the rate in every year") double sensitivity,
      @Meaning("Per cent change in stochastic λ for 1% of the rate") double elasticity,
      @Omitted Answer<Double> sensitivityOfMeanMatrix) {}

  public static StochasticAnalysis of(List<LifeCycle> years, RandomTrials trials) {
    List<Matrix> matrices = years.stream().map(LifeCycle::matrix).toList();
    Answer<StochasticGrowth> growth = Answer.of(() -> StochasticGrowth.simulate(matrices, trials));
    Answer<Double> lambda = growth.map(found -> Math.exp(found.logLambda()));
    return new StochasticAnalysis(
        lambda,
        new LogLambdas(
            growth.map(StochasticGrowth::logLambda),
            growth.map(StochasticGrowth::standardError),
            Answer.of(() -> StochasticGrowth.approximate(matrices)),
            Answer.of(() -> StochasticGrowth.approximateFromSample(matrices))),
        Answer.of(() -> Eigen.lambdaOf(VitalRates.matrixOfMeanRates(years))),
        lambda.map(value -> effects(years, value, trials.seed())));
  }

  private static List<RateEffect> effects(List<LifeCycle> years, double lambda, long seed) {
    var simulated = StochasticSensitivity.simulate(years, seed);
    LifeCycle mean = LifeCycle.mean(years);
    var rates = new VitalRates(mean);
    Answer<Matrix> toEntries = Answer.of(() -> new Eigen(mean.matrix()).sensitivity());
    return rates.rates().stream()
        .map(
            rate ->
                new RateEffect(
                    rate.name(),
                    lambda * simulated.toShift(rate),
                    simulated.elasticity(rate),
                    toEntries.map(entries -> rates.sensitivity(rate, entries))))
        .toList();
  }
}
