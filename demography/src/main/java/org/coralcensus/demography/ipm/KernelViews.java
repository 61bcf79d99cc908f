package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.estimate.Answer;

/**
 * The kernels that one fit gives, or something found from each.
 *
 * @param averaged over the random effects
 * @param uncorrected for error in size
 * @param atSettings one for each setting of the covariates
 */
public record KernelViews<T>(
    T main, Optional<T> averaged, Optional<T> uncorrected, List<Answer<T>> atSettings) {
  <R> KernelViews<R> map(R ofMain, Function<T, R> ofOther) {
    return new KernelViews<>(
        ofMain,
        averaged.map(ofOther),
        uncorrected.map(ofOther),
        atSettings.stream().map(one -> one.map(ofOther)).toList());
  }
}
