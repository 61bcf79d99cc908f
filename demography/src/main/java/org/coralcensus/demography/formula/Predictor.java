package org.coralcensus.demography.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.regression.Coefficients;
import org.coralcensus.demography.regression.GroupEffects;
import org.coralcensus.demography.vital.ScaledTransition;

/** A fitted linear predictor: a design with its coefficients and its random effects. */
public record Predictor(Design design, Coefficients fixed, List<GroupEffects> random) {
  /** For one of the fitted rows, with the effects of its own groups. */
  public double of(ScaledTransition one) {
    double sum = 0;
    for (int j = 0; j < fixed.values().length; j++) {
      sum += fixed.values()[j] * design.columns().get(j).at(one);
    }
    for (int term = 0; term < random.size(); term++) {
      sum += random.get(term).modes().get(design.groupOf(term, one.covariates())).at(one.z());
    }
    return sum;
  }

  /**
   * The mean over the colonies of known fate, as a function of the size that all are given. Random
   * effects are 0, but for the levels that are set. Rows with a level that the fit lacked are left
   * out.
   *
   * @param setting values that replace those of the rows, by column
   */
  public PolynomialFunction averagedOver(
      List<ScaledTransition> census, Map<String, String> setting) {
    double[] set = design.covariates().codes(setting);
    double[] means = columnMeans(census, set);
    if (design.formula().positions().keySet().stream().anyMatch(setting::containsKey)) {
      for (double[] dependency : fixed.dependencies().values()) {
        double size =
            IntStream.range(0, means.length)
                .mapToDouble(j -> Math.abs(dependency[j] * means[j]))
                .sum();
        UndefinedException.unless(
            Arrays.stream(inSize(dependency, means).getCoefficients())
                .allMatch(rest -> Math.abs(rest) <= 1e-6 * Math.max(1e-3, size)),
            "the formula's terms are collinear, so the data cannot tell what changing only this would do");
      }
    }
    PolynomialFunction sum = inSize(fixed.values(), means);
    for (int term = 0; term < random.size(); term++) {
      int level = design.groupOf(term, set);
      if (level >= 0) {
        sum = sum.add(new PolynomialFunction(random.get(term).modes().get(level).coefficients()));
      }
    }
    return sum;
  }

  /** The summed variance of the random terms, as a function of size. */
  public DoubleUnaryOperator variance() {
    List<GroupEffects> terms = random.stream().map(GroupEffects::withoutModes).toList();
    return z -> Sample.sum(Sample.column(terms, term -> term.varianceAt(z)));
  }

  /** The straight line that a polynomial is, if it is one. */
  public static Optional<Line> lineOf(PolynomialFunction function) {
    double[] coefficients = Arrays.copyOf(function.getCoefficients(), 2);
    return function.degree() > 1
        ? Optional.empty()
        : Optional.of(new Line(coefficients[0], coefficients[1]));
  }

  private double[] columnMeans(List<ScaledTransition> census, double[] set) {
    List<Design.DesignColumn> columns = design.columns();
    Predicate<ScaledTransition> complete =
        design.covariates().completeFor(List.of(design.formula()));
    double[] sums = new double[columns.size()];
    double[] codes = new double[set.length];
    for (ScaledTransition one : census) {
      if (one.showsSurvival() && complete.test(one)) {
        for (int slot = 0; slot < set.length; slot++) {
          codes[slot] = Double.isNaN(set[slot]) ? one.covariates()[slot] : set[slot];
        }
        if (design.covers(codes)) {
          for (int j = 0; j < sums.length; j++) {
            sums[j] += columns.get(j).withoutSize(codes);
          }
        }
      }
    }
    UndefinedException.unless(
        sums[0] > 0, "no colony at that level was measured for " + design.formula().text());
    return Sample.scaled(sums, 1 / sums[0]);
  }

  private PolynomialFunction inSize(double[] weights, double[] means) {
    List<Design.DesignColumn> columns = design.columns();
    double[] byPower =
        new double[1 + columns.stream().mapToInt(Design.DesignColumn::sizePower).max().orElse(0)];
    for (int j = 0; j < means.length; j++) {
      byPower[columns.get(j).sizePower()] += weights[j] * means[j];
    }
    return new PolynomialFunction(byPower);
  }
}
