package org.coralcensus.demography.matrix;

import java.util.Arrays;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * The age at which a newborn of the first class first enters a class that reproduces, among those
 * that live to do so (Cochran and Ellner 1992). Newborns have age 1.
 */
public record Maturity(double mean, double sd, double shareReaching) {
  static Maturity of(LifeCycle cycle) {
    double[] births = cycle.births().columnSums();
    // With no way on from the fertile classes, each colony visits them at most once.
    Matrix young =
        Matrix.of(
            cycle.size(), (to, from) -> births[from] > 0 ? 0 : cycle.survival().get(to, from));
    Resolvent visits =
        Resolvent.of(young, 1)
            .orElseThrow(() -> new UndefinedException("some young colonies never die or mature"));
    double[] fertile = Arrays.stream(births).map(Math::signum).toArray();
    double[] once = visits.solve(Matrix.identity(cycle.size()).column(0));
    double[] twice = visits.solve(once);
    double share = Sample.dot(fertile, once);
    UndefinedException.unless(share > 0, "newborns never come to reproduce");
    double mean = Sample.dot(fertile, twice) / share;
    return new Maturity(
        mean,
        Math.sqrt(
            Math.max(0, 2 * Sample.dot(fertile, visits.solve(twice)) / share - mean - mean * mean)),
        share);
  }
}
