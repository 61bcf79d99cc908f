package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Optional;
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
    Kernel kernel, KernelViews<Double> lambdas, double baselineLambda, Answer<StableSizes> sizes) {
  /** A finer mesh changes no interval visibly, and its cost grows with the square. */
  public static final int FINEST_RESAMPLED_MESH = 200;

  /** How kernels are turned into matrices. */
  public record Solver(Mesh mesh, Eviction eviction, Scenario scenario) {
    public LifeCycle lifeCycle(Kernel kernel) {
      return kernel.under(scenario, mesh, eviction);
    }

    /** The main kernel to the full precision of {@link Eigen}, which is that of its life cycle. */
    public IpmFit exact(KernelViews<Kernel> kernels, Eigen eigen) {
      return of(kernels, new StableGrowth(eigen.lambda(), Answer.of(eigen::stableStructure)));
    }

    /** To about seven digits. */
    public IpmFit quick(KernelViews<Kernel> kernels) {
      return of(kernels, StableGrowth.of(lifeCycle(kernels.main()).matrix()));
    }

    public IpmFit quick(Kernel kernel) {
      return quick(new KernelViews<>(kernel, Optional.empty(), Optional.empty(), List.of()));
    }

    private IpmFit of(KernelViews<Kernel> kernels, StableGrowth growth) {
      Kernel kernel = kernels.main();
      return new IpmFit(
          kernel,
          kernels.map(
              growth.lambda(), other -> StableGrowth.of(lifeCycle(other).matrix()).lambda()),
          scenario.equals(Scenario.AS_OBSERVED)
              ? growth.lambda()
              : StableGrowth.of(kernel.on(mesh, eviction).matrix()).lambda(),
          growth.structure().map(shares -> StableSizes.of(shares, mesh, kernel.scale())));
    }
  }

  public double lambda() {
    return lambdas.main();
  }

  /** See {@link Bootstrap#runEach} for the schemes. */
  public Replicates<IpmFit> resample(
      KernelRecipe recipe,
      Solver solver,
      List<Clusters<ScaledTransition>> schemes,
      Bootstrap bootstrap) {
    var coarse =
        new Solver(
            solver.mesh().noFinerThan(FINEST_RESAMPLED_MESH), solver.eviction(), solver.scenario());
    return (recipe.hasSideTables() ? bootstrap.whole() : bootstrap)
        .runEach(schemes, this, (drawn, random) -> coarse.quick(recipe.refit(drawn, random)));
  }
}
