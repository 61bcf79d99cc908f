package org.coralcensus.demography.ipm;

import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;

/** λ and the stable sizes when the growth slope follows temperature (Elahi et al. 2016). */
public record TemperatureResponse(
    @Meaning(value = "Temperature", unit = "K") double kelvin,
    @Meaning(value = "Temperature", unit = "°C") double celsius,
    @Key("Ea") @Meaning(value = "Activation energy", unit = "eV") double energy,
    @Meaning("The slope of next z on z") double growthSlope,
    @Meaning("Growth per step") double lambda,
    @Meaning("Mean stable size") Answer<Double> meanSize,
    @Meaning("Its 95th percentile") Answer<Double> q95,
    @Meaning("Its 99th percentile") Answer<Double> q99,
    @Meaning("The same, smooth between cells") Answer<Double> q99Interpolated) {
  public static final double FREEZING = 273.15;

  public static TemperatureResponse of(
      Kernel kernel, IpmFit.Solver solver, Arrhenius response, double kelvin) {
    RandomTrials.stopIfInterrupted();
    IpmFit fit = solver.quick(kernel.withGrowthSlopeTimes(response.factorAt(kelvin)));
    Answer<StableSizes> sizes = fit.sizes();
    return new TemperatureResponse(
        kelvin,
        kelvin - FREEZING,
        response.activationEnergyEv(),
        fit.kernel().normalGrowth().mean().slope(),
        fit.lambda(),
        sizes.map(StableSizes::mean),
        sizes.map(StableSizes::q95),
        sizes.map(StableSizes::q99),
        sizes.map(StableSizes::q99Interpolated));
  }
}
