package org.coralcensus.demography.vital;

/** The chance of surviving one step, by size on the model's scale. */
public interface SurvivalRate {
  double at(double z);
}
