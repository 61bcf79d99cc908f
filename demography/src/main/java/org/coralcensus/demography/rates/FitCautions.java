package org.coralcensus.demography.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Plain explanations of what makes a formula's fit doubtful. */
public final class FitCautions {
  /** With fewer levels, a variance is poorly estimated (Bolker et al. 2009). */
  private static final int FEW_LEVELS = 5;

  /** A choice: at this sd, a third of the groups have a survival under 5% or over 95%. */
  private static final double EXTREME_LOGIT_SD = 3;

  /** A choice: ε or ln δ beyond this only occur when the likelihood is flat along them. */
  private static final double EXTREME_SHAPE = 3;

  /** The usual rule (Harrell 2001). */
  private static final int ROWS_PER_PARAMETER = 10;

  private FitCautions() {}

  /** The rate is "growth" or "survival". */
  public static List<String> of(String rate, RateModel model) {
    var all = new ArrayList<String>();
    if (model.leftOut() > 0) {
      all.add(
          "Rows left out of the fit of %s because they lack a covariate: %s of %s."
              .formatted(rate, model.leftOut(), model.leftOut() + model.n()));
    }
    if (model.n() < ROWS_PER_PARAMETER * model.df()) {
      all.add(
          "The model of %s has %s parameters for only %s rows, so it may be fitting chance."
              .formatted(rate, model.df(), model.n()));
    }
    model.parts().stream()
        .flatMap(part -> part.design().strayWords().entrySet().stream())
        .distinct()
        .forEach(
            stray ->
                all.add(
                    "%s is taken as a factor, since it holds \"%s\" among its numbers. If it is a measurement, mend or empty such cells."
                        .formatted(stray.getKey(), stray.getValue())));
    if (model.isPenalised()) {
      all.add(
          "The formula separates the dead from the survivors, as when a level has no deaths. Survival is a penalised fit, and the data do not settle how high or low it is there.");
    }
    if (!model.collinearTerms().isEmpty()) {
      all.add(
          "In %s, earlier terms already explain %s (they are collinear), so that was left out. Its effect cannot be told from theirs."
              .formatted(rate, String.join(", ", model.collinearTerms())));
    }
    model.parts().stream()
        .flatMap(part -> part.design().constantFactors().stream())
        .distinct()
        .forEach(
            factor ->
                all.add(
                    "In %s, %s has only one level, so its effect cannot be estimated."
                        .formatted(rate, factor)));
    model
        .random()
        .orElse(Map.of())
        .forEach((name, spread) -> all.addAll(ofTerm(rate, name, spread)));
    if (model.parts().stream()
        .skip(2)
        .anyMatch(part -> Math.abs(part.design().meanOf(part::of)) > EXTREME_SHAPE)) {
      all.add(
          "The skew or the tails of growth are at the limit of what a sinh–arcsinh can take. The curve may fit, but its coefficients mean little.");
    }
    return all;
  }

  private static List<String> ofTerm(String rate, String name, RateModel.RandomSpread spread) {
    var all = new ArrayList<String>();
    if (spread.singular()) {
      all.add(
          "The fit of %s is singular: ".formatted(rate)
              + (spread.sd().values().stream().allMatch(sd -> sd == 0)
                      ? "the levels of %s differ no more than chance would make them, so their sd is 0. λ is the same without that term."
                      : "the data cannot tell the slopes of %s from the intercepts, so an sd is 0 or their correlation is ±1. A random intercept alone would do.")
                  .formatted(name));
    }
    if (spread.levels() < FEW_LEVELS) {
      all.add(
          "The sd among the levels of %s rests on only %s of them, and is rough. With so few, a plain term (+ %s) is the usual choice."
              .formatted(name, spread.levels(), name));
    }
    if (rate.equals("survival")
        && spread.correlation().isEmpty()
        && Collections.max(spread.sd().values()) > EXTREME_LOGIT_SD) {
      all.add(
          "Nearly every level of %s has all survivors or all deaths. The Laplace approximation is poor there, so trust neither that sd nor the typical λ."
              .formatted(name));
    }
    return all;
  }
}
