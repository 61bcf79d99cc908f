package org.coralcensus.demography.ipm;

import java.util.Map;
import java.util.Optional;

/** Growth or survival as fitted. One that depends on size alone is the same in every view. */
public interface FittedRate<T> {
  /** At the mean of the covariates, in a plot and year whose random effects are 0. */
  T typical();

  /** Averaged over the random effects. Empty if there are none. */
  default Optional<T> averaged() {
    return Optional.empty();
  }

  /** With some columns set to values. */
  default T at(Map<String, String> setting) {
    return typical();
  }
}
