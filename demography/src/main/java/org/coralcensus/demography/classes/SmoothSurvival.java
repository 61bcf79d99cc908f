package org.coralcensus.demography.classes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.util.FastMath;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.regression.ColumnBasis;
import org.coralcensus.demography.regression.GeneralisedLinear;
import org.coralcensus.demography.regression.RegressionFit;

/**
 * Linares et al.'s (2007) check of the classes: survival as a smooth logistic curve with three
 * degrees of freedom, here a cubic in log size, tested against no effect of size.
 *
 * @param counted the share of each class that survived its interval
 * @param fitted the curve's mean over the same colonies
 */
public record SmoothSurvival(
    double deviance, double chiSquared, int df, double p, double[] counted, double[] fitted) {
  public static SmoothSurvival of(CensusCounts counts) {
    List<Move> moves = counts.moves().stream().filter(move -> !move.isRecruit()).toList();
    double[] survived = Sample.column(moves, move -> move.died() ? 0 : 1);
    double share = Sample.mean(survived);
    UndefinedException.unless(share > 0 && share < 1, "all colonies had the same fate");
    double[] logs = Sample.column(moves, move -> Math.log10(move.row().size()));
    double[][] powers =
        IntStream.rangeClosed(0, 3)
            .mapToObj(power -> Arrays.stream(logs).map(z -> FastMath.pow(z, power)).toArray())
            .toArray(double[][]::new);
    RegressionFit fit = GeneralisedLinear.LOGISTIC.fit(new ColumnBasis(powers), survived);
    UndefinedException.unless(
        !fit.penalised() && fit.parameters() > 1,
        "there are too few deaths or sizes for a smooth curve");
    var curve = new PolynomialFunction(fit.fixed().values());
    double[] colonies = new double[counts.classes().count()];
    double[] counted = colonies.clone();
    double[] fitted = colonies.clone();
    for (int i = 0; i < logs.length; i++) {
      int from = moves.get(i).from();
      colonies[from]++;
      counted[from] += survived[i];
      fitted[from] += Logistic.chance(curve.value(logs[i]));
    }
    Arrays.setAll(counted, i -> counted[i] / colonies[i]);
    Arrays.setAll(fitted, i -> fitted[i] / colonies[i]);
    double gain =
        2
            * (fit.logLikelihood()
                - logs.length * (share * Math.log(share) + (1 - share) * Math.log(1 - share)));
    return new SmoothSurvival(
        -2 * fit.logLikelihood(),
        gain,
        fit.parameters() - 1,
        Distributions.chiSquaredAbove(gain, fit.parameters() - 1),
        counted,
        fitted);
  }
}
