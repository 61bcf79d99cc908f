package org.coralcensus.demography.classes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;

/**
 * Su's (2014) matrix: normal growth and logistic survival on log10 size, taken at the midpoints of
 * the classes, and recruits in proportion to size into the first class.
 *
 * @param sdFactor multiplies the growth sd; the thesis's script halves it
 * @param givenRate recruits per unit size and step, if not to be estimated
 * @param structure if not empty, the class of each colony of a survey to which the rate is fitted
 */
public record RegressionRecipe(
    SizeClasses classes,
    double[] logMidpoints,
    double sdFactor,
    Optional<Double> givenRate,
    List<Integer> structure,
    Scenario scenario) {

  /**
   * The fitted rates with what they imply.
   *
   * @param rate recruits per unit size and step
   * @param baselineLambda λ without the scenario
   */
  public record Fit(
      NormalGrowth growth, Survival survival, double rate, double lambda, double baselineLambda) {}

  public Fit fit(List<ScaledTransition> census) {
    return fit(census, structure);
  }

  public Replicates<Fit> resample(
      Fit original, Clusters<ScaledTransition> census, Bootstrap bootstrap) {
    return (structure.isEmpty() ? bootstrap : bootstrap.whole())
        .run(census, original, (drawn, random) -> fit(drawn, Clusters.redraw(structure, random)));
  }

  /** With the scenario applied. */
  public LifeCycle lifeCycle(Fit fit, double rate) {
    return scenario.apply(observedLifeCycle(fit, rate));
  }

  public LifeCycle observedLifeCycle(Fit fit, double rate) {
    return new LifeCycle(survivalPart(fit.growth(), fit.survival()), births(rate));
  }

  /** Whether some class is over three growth sds wide, so that few colonies leave it. */
  public boolean classesAreWide(Fit fit) {
    return IntStream.range(1, logMidpoints.length)
        .anyMatch(i -> logMidpoints[i] - logMidpoints[i - 1] > 3 * fit.growth().sd() * sdFactor);
  }

  public StructureLikelihood likelihood(Fit fit) {
    return likelihood(survivalPart(fit.growth(), fit.survival()), structure);
  }

  private Fit fit(List<ScaledTransition> census, List<Integer> surveyed) {
    NormalGrowth growth = NormalGrowth.fit(census);
    Survival survival = Survival.fit(census);
    Matrix survivalPart = survivalPart(growth, survival);
    double rate =
        givenRate.orElseGet(
            () ->
                surveyed.isEmpty()
                    ? RecruitCount.perUnitSize(census)
                    : likelihood(survivalPart, surveyed).bestRate());
    var cycle = new LifeCycle(survivalPart, births(rate));
    double baseline = Eigen.lambdaOf(cycle.matrix());
    return new Fit(
        growth,
        survival,
        rate,
        scenario.equals(Scenario.AS_OBSERVED)
            ? baseline
            : Eigen.lambdaOf(scenario.apply(cycle).matrix()),
        baseline);
  }

  private StructureLikelihood likelihood(Matrix survivalPart, List<Integer> surveyed) {
    double[] counts = new double[classes.count()];
    surveyed.forEach(sizeClass -> counts[sizeClass]++);
    return new StructureLikelihood(
        survivalPart, Arrays.stream(logMidpoints).map(SizeScale.LOG10::undo).toArray(), counts);
  }

  private Matrix survivalPart(NormalGrowth growth, Survival survival) {
    int count = classes.count();
    return Matrix.ofColumns(
        count,
        from -> {
          var next = new Normal(growth.mean().at(logMidpoints[from]), growth.sd() * sdFactor);
          double[] column = new double[count];
          double reached = 0;
          for (int to = 0; to < count; to++) {
            double below =
                to == count - 1
                    ? 1
                    : Math.max(reached, next.below(Math.log10(classes.breaks()[to + 1])));
            column[to] = (below - reached) * survival.at(logMidpoints[from]);
            reached = below;
          }
          return column;
        });
  }

  private Matrix births(double rate) {
    return Matrix.of(
        classes.count(),
        (to, from) -> to == 0 ? rate * SizeScale.LOG10.undo(logMidpoints[from]) : 0);
  }
}
