package org.coralcensus.demography.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;

/**
 * One effect in an analysis of variance by two factors. Sums of squares are of type II, which
 * allows unequal and empty cells: each main effect is tested after the other.
 */
public record TwoWayAnova(double f, int df, int residualDf, double p) {
  private record Remainder(double squares, int rank) {}

  /** The first factor, the second, and their interaction. Each cell is keyed by its two levels. */
  public static List<Answer<TwoWayAnova>> of(Map<List<Object>, double[]> cells) {
    int residualDf = cells.values().stream().mapToInt(values -> values.length - 1).sum();
    double within =
        cells.values().stream()
            .mapToDouble(values -> Sample.variance(values) * (values.length - 1))
            .sum();
    Remainder both = remainder(cells, 0, 1);
    BiFunction<Remainder, Remainder, Answer<TwoWayAnova>> test =
        (without, with) ->
            Answer.of(
                () -> {
                  int df = with.rank() - without.rank();
                  UndefinedException.unless(df > 0 && within > 0, "there is nothing to compare");
                  double f =
                      Math.max(0, without.squares() - with.squares()) / df / (within / residualDf);
                  return new TwoWayAnova(
                      f,
                      df,
                      residualDf,
                      Distributions.betaBelow(
                          residualDf / (residualDf + df * f), residualDf / 2.0, df / 2.0));
                });
    return List.of(
        test.apply(remainder(cells, 1), both),
        test.apply(remainder(cells, 0), both),
        test.apply(both, new Remainder(0, cells.size())));
  }

  /** What some factors leave unexplained of the cells' means, each weighted by its count. */
  private static Remainder remainder(Map<List<Object>, double[]> cells, int... factors) {
    var all = List.copyOf(cells.entrySet());
    double[][] columns =
        Arrays.stream(factors)
            .boxed()
            .flatMap(
                factor ->
                    all.stream()
                        .map(cell -> cell.getKey().get(factor))
                        .distinct()
                        .map(
                            level ->
                                Sample.column(
                                    all,
                                    cell ->
                                        cell.getKey().get(factor).equals(level)
                                            ? Math.sqrt(cell.getValue().length)
                                            : 0)))
            .toArray(double[][]::new);
    var basis = new ColumnBasis(columns);
    double[] rest =
        Sample.column(
            all, cell -> Sample.mean(cell.getValue()) * Math.sqrt(cell.getValue().length));
    Sample.addScaled(rest, basis.combine(basis.project(rest), 0), -1);
    return new Remainder(Sample.dot(rest, rest), basis.rank());
  }
}
