package org.coralcensus.demography.ipm;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.ResponseExperiment;

/**
 * A life table response experiment between two kernels on one mesh. With K = G·diag(s) + F, each
 * rate's difference is weighed by the sensitivity of the mean kernel (Caswell 2001, section 10.1).
 */
public record KernelComparison(
    ByRate byRate,
    double sum,
    double lambdaDifference,
    @Omitted double[] survivalBySize,
    @Omitted double[] growthBySize,
    @Omitted double[] recruitmentBySize) {
  /** What each rate adds to the difference in λ. Growth includes any fission. */
  public record ByRate(double survival, double growth, double recruitment) {}

  /** A row of the table of comparisons. */
  public record RateDifference(
      @Meaning("What is compared with the reference") String name,
      @Meaning("Its λ less that of the reference") double lambdaDifference,
      @Meaning("The part due to survival") double fromSurvival,
      @Meaning("The part due to growth") double fromGrowth,
      @Meaning("The part due to recruitment") double fromRecruitment) {}

  public static KernelComparison of(KernelAnalysis one, KernelAnalysis reference) {
    Matrix sensitivity =
        ResponseExperiment.midwaySensitivity(one.cycle().matrix(), reference.cycle().matrix());
    double[] own = one.survivalByCell();
    double[] other = reference.survivalByCell();
    double[] ownWorth = worthOfSurvivor(one, sensitivity);
    double[] otherWorth = worthOfSurvivor(reference, sensitivity);
    double[] survival =
        IntStream.range(0, own.length)
            .mapToDouble(j -> (own[j] - other[j]) * (ownWorth[j] + otherWorth[j]) / 2)
            .toArray();
    double[] growth =
        IntStream.range(0, own.length)
            .mapToDouble(j -> (ownWorth[j] - otherWorth[j]) * (own[j] + other[j]) / 2)
            .toArray();
    double[] births =
        one.cycle().births().minus(reference.cycle().births()).weightedBy(sensitivity).columnSums();
    var byRate = new ByRate(Sample.sum(survival), Sample.sum(growth), Sample.sum(births));
    return new KernelComparison(
        byRate,
        byRate.survival() + byRate.growth() + byRate.recruitment(),
        one.eigen().lambda() - reference.eigen().lambda(),
        survival,
        growth,
        births);
  }

  /** The column sums of S ∘ G. */
  private static double[] worthOfSurvivor(KernelAnalysis kernel, Matrix sensitivity) {
    double[] survival = kernel.survivalByCell();
    double[] worth = kernel.cycle().survival().weightedBy(sensitivity).columnSums();
    Arrays.setAll(worth, j -> survival[j] > 0 ? worth[j] / survival[j] : 0);
    return worth;
  }

  public RateDifference named(String name) {
    return new RateDifference(
        name, lambdaDifference, byRate.survival(), byRate.growth(), byRate.recruitment());
  }
}
