package org.coralcensus.demography.matrix;

import java.util.Optional;
import org.coralcensus.demography.estimate.Estimate;

/** The steps in which a population doubles, or else halves: ln 2 / |ln λ|. */
public record DoublingTime(boolean grows, Estimate steps, boolean directionIsOpen) {
  /** Empty if λ is 0 or 1. */
  public static Optional<DoublingTime> of(Estimate lambda) {
    double value = lambda.value().get();
    boolean open = lambda.interval().value().filter(interval -> interval.contains(1)).isPresent();
    return Math.abs(value - 1) < 1e-9 || value == 0
        ? Optional.empty()
        : Optional.of(
            new DoublingTime(
                value > 1,
                (open ? lambda.withoutInterval("the interval of λ includes 1") : lambda)
                    .map(rate -> Math.log(2) / Math.abs(Math.log(rate))),
                open));
  }
}
