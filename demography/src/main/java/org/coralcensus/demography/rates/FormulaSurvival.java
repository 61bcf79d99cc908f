package org.coralcensus.demography.rates;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.formula.Covariates;
import org.coralcensus.demography.formula.Design;
import org.coralcensus.demography.formula.Predictor;
import org.coralcensus.demography.ipm.FittedRate;
import org.coralcensus.demography.regression.GeneralisedLinear;
import org.coralcensus.demography.regression.LogisticMixed;
import org.coralcensus.demography.regression.RegressionFit;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.Survival;
import org.coralcensus.demography.vital.SurvivalRate;
import org.coralcensus.demography.vital.SurvivalResiduals;

/** Survival whose logit follows a formula. */
public record FormulaSurvival(
    RateModel model, List<ScaledTransition> fitted, List<ScaledTransition> census)
    implements FittedRate<SurvivalRate> {
  /** Fits the known fates that are complete. */
  public static FormulaSurvival fit(
      Formulas formulas,
      Covariates covariates,
      Predicate<ScaledTransition> complete,
      List<ScaledTransition> census) {
    List<ScaledTransition> followed =
        ScaledTransition.those(census, ScaledTransition::showsSurvival);
    List<ScaledTransition> rows = followed.stream().filter(complete).toList();
    double[] survived = Sample.column(rows, one -> one.survived() ? 1 : 0);
    UndefinedException.unless(
        survived.length > 0, "no colony has a size, a known fate and every covariate");
    UndefinedException.unless(
        Sample.sum(survived) < survived.length,
        rows.size() == followed.size()
            ? "no colony died"
            : "no colony that has every covariate died");
    UndefinedException.unless(Sample.sum(survived) > 0, "every colony died");
    var design = new Design(formulas.main(), covariates, rows);
    RegressionFit fit =
        design.groupings().isEmpty()
            ? GeneralisedLinear.LOGISTIC.fit(design.basis(), survived)
            : LogisticMixed.fit(
                design.basis(),
                design.groupings(),
                Sample.column(rows, ScaledTransition::z),
                survived);
    return new FormulaSurvival(
        RateModel.of(
            formulas,
            rows.size(),
            followed.size() - rows.size(),
            List.of(new Predictor(design, fit.fixed(), fit.random())),
            fit,
            false),
        rows,
        census);
  }

  @Override
  public SurvivalRate typical() {
    return at(Map.of());
  }

  @Override
  public Optional<SurvivalRate> averaged() {
    return model
        .random()
        .map(
            unused -> {
              PolynomialFunction logit = model.parts().get(0).averagedOver(census, Map.of());
              DoubleUnaryOperator variance = model.parts().get(0).variance();
              return z ->
                  new Normal(logit.value(z), Math.sqrt(variance.applyAsDouble(z)))
                      .meanOf(Logistic::chance, 0.25);
            });
  }

  @Override
  public SurvivalRate at(Map<String, String> setting) {
    PolynomialFunction logit = model.parts().get(0).averagedOver(census, setting);
    return Predictor.lineOf(logit)
        .<SurvivalRate>map(Survival::new)
        .orElse(z -> Logistic.chance(logit.value(z)));
  }

  /** Each fate against what its own covariates and groups predict. */
  public SurvivalResiduals residuals() {
    return SurvivalResiduals.of(fitted, one -> Logistic.chance(model.parts().get(0).of(one)));
  }
}
