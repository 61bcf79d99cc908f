package org.coralcensus.demography.ipm;

import java.util.function.Function;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.growth.RadialKernel;

/**
 * λ when radial growth is drawn afresh from its own sampling error for each colony (Madin et al.).
 */
public record UncertainIncrement(double addedRadiusSdCm, double lambda) {
  /** The replicates' growth is radial. */
  public static UncertainIncrement of(Replicates<IpmFit> replicates, IpmFit.Solver solver) {
    Function<IpmFit, RadialKernel> radial = fit -> ((Growth.Radial) fit.kernel().growth()).kernel();
    double sd = replicates.standardError(fit -> radial.apply(fit).addedRadius());
    Kernel kernel = replicates.original().kernel();
    var growth =
        new Growth.Radial(radial.apply(replicates.original()).withUncertainty(sd), kernel.scale());
    return new UncertainIncrement(
        sd, solver.quick(kernel.with(growth, kernel.survival())).lambda());
  }
}
