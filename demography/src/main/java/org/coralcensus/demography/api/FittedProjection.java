package org.coralcensus.demography.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.formula.Variable;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.KernelViews;
import org.coralcensus.demography.rates.ChosenRates;
import org.coralcensus.demography.rates.FitCautions;
import org.coralcensus.demography.rates.RateModel;

/**
 * The results of an {@link IntegralProjection}. What the data cannot give throws {@link
 * ArithmeticException}.
 */
public final class FittedProjection {
  private final ChosenRates rates;
  private final KernelRecipe recipe;
  private final IpmFit.Solver solver;
  private final KernelViews<Kernel> kernels;

  FittedProjection(ChosenRates rates, KernelRecipe recipe, IpmFit.Solver solver) {
    this.rates = rates;
    this.recipe = recipe;
    this.solver = solver;
    kernels = recipe.fit(rates.census());
  }

  /** The kernel of a typical plot and year. */
  public ProjectionMatrix kernel() {
    return matrixOf(kernels.main());
  }

  /** The mean kernel over the random effects. */
  public ProjectionMatrix averagedKernel() {
    return matrixOf(kernels.averaged().orElse(kernels.main()));
  }

  /** The kernel with some columns set to values, such as site to "North" and depth to "12". */
  public ProjectionMatrix kernelAt(Map<String, String> values) {
    if (!rates.formulas().stream()
        .flatMap(formula -> formula.positions().keySet().stream())
        .filter(name -> !name.equals(Variable.SIZE))
        .toList()
        .containsAll(values.keySet())) {
      throw new IllegalArgumentException("Only covariates of the chosen formulas can be set.");
    }
    return matrixOf(
        rates
            .recipe(recipe.countsPatches(), recipe.sizeError(), List.of(values))
            .fit(rates.census())
            .atSettings()
            .get(0)
            .get());
  }

  /** The 95% limits of the typical λ, from so many resamples. */
  public double[] lambdaInterval(int replicates, long seed) {
    var bootstrap =
        new Bootstrap(
            replicates, new RandomTrials(seed, Runtime.getRuntime().availableProcessors()));
    ConfidenceInterval interval =
        rates
            .resample(solver.quick(kernels), recipe, solver, bootstrap)
            .positive(IpmFit::lambda)
            .interval()
            .get();
    return new double[] {interval.low(), interval.high()};
  }

  /** Those of the chosen growth formula, named as in R. Collinear terms are left out. */
  public Map<String, Double> growthCoefficients() {
    return coefficients(rates.growth().map(choice -> choice.get().best().model()));
  }

  public Map<String, Double> survivalCoefficients() {
    return coefficients(rates.survival().map(choice -> choice.get().best().model()));
  }

  /** What a report would warn of, such as a singular fit or collinear terms. */
  public List<String> warnings() {
    return Stream.of(
            rates
                .growth()
                .flatMap(Answer::value)
                .map(choice -> FitCautions.of("growth", choice.best().model())),
            rates
                .survival()
                .flatMap(Answer::value)
                .map(choice -> FitCautions.of("survival", choice.best().model())))
        .flatMap(Optional::stream)
        .flatMap(List::stream)
        .toList();
  }

  private static Map<String, Double> coefficients(Optional<RateModel> model) {
    var values = new LinkedHashMap<String, Double>();
    model
        .orElseThrow(() -> new UndefinedException("that rate was given no formula"))
        .coef()
        .get()
        .forEach((term, value) -> value.ifDefined(found -> values.put(term, found)));
    return values;
  }

  private ProjectionMatrix matrixOf(Kernel kernel) {
    return new ProjectionMatrix(solver.lifeCycle(kernel));
  }
}
