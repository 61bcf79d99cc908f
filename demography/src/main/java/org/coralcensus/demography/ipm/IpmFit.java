package org.coralcensus.demography.ipm;

import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.matrix.StableGrowth;
import org.coralcensus.demography.vital.ScaledTransition;

/**
 * A kernel with what it implies, small enough to keep for every resample.
 *
 * @param baselineLambda λ without the scenario
 */
public record IpmFit(
    Kernel kernel, double lambda, double baselineLambda, Answer<StableSizes> sizes) {
  /** A finer mesh changes no interval visibly, and its cost grows with the square. */
  public static final int FINEST_RESAMPLED_MESH = 200;

  /** How kernels are turned into matrices. */
  public record Solver(Mesh mesh, Eviction eviction, Scenario scenario) {
    public LifeCycle lifeCycle(Kernel kernel) {
      return scenario.apply(kernel.on(mesh, eviction));
    }

    /** To the full precision of {@link Eigen}, which is that of {@link #lifeCycle}. */
    public IpmFit exact(Kernel kernel, Eigen eigen) {
      double baseline =
          scenario.equals(Scenario.AS_OBSERVED)
              ? eigen.lambda()
              : Eigen.lambdaOf(kernel.on(mesh, eviction).matrix());
      return new IpmFit(
          kernel,
          eigen.lambda(),
          baseline,
          Answer.of(() -> StableSizes.of(eigen.stableStructure(), mesh, kernel.scale())));
    }

    /** To about seven digits. */
    public IpmFit quick(Kernel kernel) {

      LifeCycle observed = kernel.on(mesh, eviction);
      StableGrowth baseline = StableGrowth.of(observed.matrix());
      StableGrowth growth =
          scenario.equals(Scenario.AS_OBSERVED)
              ? baseline
              : StableGrowth.of(scenario.apply(observed).matrix());
      return new IpmFit(
          kernel,
          growth.lambda(),
          baseline.lambda(),
          growth.structure().map(shares -> StableSizes.of(shares, mesh, kernel.scale())));
    }
  }

  public Replicates<IpmFit> resample(
      KernelRecipe recipe, Solver solver, Clusters<ScaledTransition> census, Bootstrap bootstrap) {
    var coarse =
        new Solver(
            solver.mesh().noFinerThan(FINEST_RESAMPLED_MESH), solver.eviction(), solver.scenario());
    return (recipe.fecundity().hasTables() ? bootstrap.whole() : bootstrap)
        .run(census, this, (drawn, random) -> coarse.quick(recipe.refit(drawn, random)));
  }
}
