package org.coralcensus.demography.rates;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.formula.Design;
import org.coralcensus.demography.formula.Predictor;
import org.coralcensus.demography.ipm.FittedRate;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.regression.LinearMixed;
import org.coralcensus.demography.regression.RegressionFit;
import org.coralcensus.demography.regression.ShapeRegression;
import org.coralcensus.demography.regression.SinhArcsinh;
import org.coralcensus.demography.vital.GrowthResiduals;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.ScaledTransition;

/** Growth whose mean, and perhaps its sd and shape, follow formulas. */
public record FormulaGrowth(
    RateModel model, List<ScaledTransition> fitted, List<ScaledTransition> census)
    implements FittedRate<Growth> {
  /** Fits the survivors that are complete. */
  public static FormulaGrowth fit(
      Formulas formulas,
      LinearMixed.Criterion criterion,
      Covariates covariates,
      Predicate<ScaledTransition> complete,
      List<ScaledTransition> census) {
    List<ScaledTransition> grown = ScaledTransition.those(census, ScaledTransition::showsGrowth);
    List<ScaledTransition> rows = grown.stream().filter(complete).toList();
    UndefinedException.unless(
        rows.size() > 2, "fewer than three survivors have both sizes and every covariate");
    double[] next = Sample.column(rows, ScaledTransition::zNext);
    List<Design> designs =
        formulas.parts().stream().map(formula -> new Design(formula, covariates, rows)).toList();
    Design mean = designs.get(0);
    RegressionFit fit;
    List<Predictor> parts;
    if (designs.size() > 1) {
      ShapeRegression shape =
          ShapeRegression.fit(designs.stream().map(Design::basis).toList(), next);
      fit =
          new RegressionFit(
              shape.parts().get(0),
              List.of(),
              shape.logLikelihood(),
              shape.parameters(),
              Double.NaN,
              false);
      parts =
          IntStream.range(0, designs.size())
              .mapToObj(i -> new Predictor(designs.get(i), shape.parts().get(i), List.of()))
              .toList();
    } else {
      fit =
          mean.groupings().isEmpty()
              ? RegressionFit.leastSquares(mean.basis(), next)
              : LinearMixed.fit(
                  mean.basis(),
                  mean.groupings(),
                  Sample.column(rows, ScaledTransition::z),
                  next,
                  criterion);
      parts = List.of(new Predictor(mean, fit.fixed(), fit.random()));
    }
    boolean restricted = !fit.random().isEmpty() && criterion == LinearMixed.Criterion.REML;
    return new FormulaGrowth(
        RateModel.of(formulas, rows.size(), grown.size() - rows.size(), parts, fit, restricted),
        rows,
        census);
  }

  @Override
  public Growth typical() {
    return at(Map.of());
  }

  /** The variance between groups adds to that within them. */
  @Override
  public Optional<Growth> averaged() {
    return model
        .random()
        .map(
            unused -> {
              PolynomialFunction mean = model.parts().get(0).averagedOver(census, Map.of());
              DoubleUnaryOperator variance = model.parts().get(0).variance();
              double sigma = model.sigma().orElseThrow();
              return new Growth.Varying(
                  z ->
                      SinhArcsinh.normal(
                          mean.value(z), Math.sqrt(sigma * sigma + variance.applyAsDouble(z))));
            });
  }

  @Override
  public Growth at(Map<String, String> setting) {
    List<PolynomialFunction> parts =
        model.parts().stream().map(part -> part.averagedOver(census, setting)).toList();
    Optional<Double> sigma = model.sigma();
    Optional<Line> line = Predictor.lineOf(parts.get(0));
    return sigma.isPresent() && line.isPresent()
        ? new Growth.Linear(new NormalGrowth(line.get(), sigma.get()))
        : new Growth.Varying(z -> distribution(Sample.column(parts, part -> part.value(z)), sigma));
  }

  /** Each survivor against what its own covariates and groups predict. */
  public GrowthResiduals residuals() {
    Function<ScaledTransition, SinhArcsinh> own =
        one -> distribution(Sample.column(model.parts(), part -> part.of(one)), model.sigma());
    return new GrowthResiduals(
        fitted, Sample.column(fitted, one -> own.apply(one).normalScore(one.zNext())), own);
  }

  private static SinhArcsinh distribution(double[] parts, Optional<Double> sigma) {
    double[] all = Arrays.copyOf(parts, 4);
    return new SinhArcsinh(all[0], sigma.orElse(Math.exp(all[1])), all[2], Math.exp(all[3]));
  }
}
