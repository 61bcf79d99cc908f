package org.coralcensus.demography.ipm;

/** How a rate is scaled from one temperature to another (Elahi et al. 2016). */
public record Arrhenius(double activationEnergyEv, double referenceKelvin) {
  /** In eV per kelvin, as the authors round it. */
  private static final double BOLTZMANN = 8.62e-5;

  /** exp(Ea/k (1/T − 1/T₀)), which is above 1 in colder water. */
  public double factorAt(double kelvin) {
    return Math.exp(activationEnergyEv / BOLTZMANN * (1 / kelvin - 1 / referenceKelvin));
  }
}
