package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.SurvivalRate;

/**
 * How to get kernels from a census.
 *
 * @param countsPatches whether colonies split, so that the kernel counts their patches
 * @param sizeError if present, growth and survival must be plain lines
 * @param settings the values of covariates at which further kernels are wanted
 */
public record KernelRecipe(
    SizeScale scale,
    RateRecipe<Growth> growth,
    RateRecipe<SurvivalRate> survival,
    FecundityEvidence fecundity,
    boolean countsPatches,
    Optional<SizeError> sizeError,
    List<Map<String, String>> settings) {
  /** Everything comes from the census, and growth is normal about a line. */
  public static KernelRecipe plain(SizeScale scale) {
    return new KernelRecipe(
        scale,
        RateRecipe.growthLine(),
        RateRecipe.survivalLine(),
        FecundityEvidence.NONE,
        false,
        Optional.empty(),
        List.of());
  }

  public KernelViews<Kernel> fit(List<ScaledTransition> census) {
    return fit(census, fecundity, sizeError);
  }

  /** For a resample of the census: the side tables are resampled too. */
  public KernelViews<Kernel> refit(List<ScaledTransition> census, SplittableRandom random) {
    return fit(
        census, fecundity.resampled(random), sizeError.map(error -> error.resampled(random)));
  }

  public KernelRecipe correctedFor(Optional<SizeError> error) {
    return new KernelRecipe(scale, growth, survival, fecundity, countsPatches, error, settings);
  }

  /** Covers the sizes seen, and those of any pieces. */
  public Mesh meshFor(List<ScaledTransition> census, int cells) {
    return Mesh.covering(
        countsPatches
            ? Stream.concat(census.stream(), Fission.pieceRows(census, scale).stream()).toList()
            : census,
        scale,
        cells);
  }

  boolean hasSideTables() {
    return fecundity.hasTables() || sizeError.filter(SizeError::isEstimated).isPresent();
  }

  private KernelViews<Kernel> fit(
      List<ScaledTransition> census, FecundityEvidence evidence, Optional<SizeError> error) {
    FittedRate<Growth> grows = growth.fit(countsPatches ? Fission.forGrowth(census) : census);
    FittedRate<SurvivalRate> survives =
        survival.fit(countsPatches ? Fission.singlePatches(census) : census);
    var measured =
        new Kernel(
            scale,
            grows.typical(),
            survives.typical(),
            evidence.fit(census),
            countsPatches ? Optional.of(Fission.fit(census, scale)) : Optional.empty());
    Optional<Growth> meanGrowth = grows.averaged();
    Optional<SurvivalRate> meanSurvival = survives.averaged();
    return new KernelViews<>(
        error
            .map(found -> found.correct(measured, census, evidence.recruitSize().isEmpty()))
            .orElse(measured),
        meanGrowth.isEmpty() && meanSurvival.isEmpty()
            ? Optional.empty()
            : Optional.of(
                measured.with(
                    meanGrowth.orElse(measured.growth()),
                    meanSurvival.orElse(measured.survival()))),
        error.map(unused -> measured),
        settings.stream()
            .map(setting -> Answer.of(() -> measured.with(grows.at(setting), survives.at(setting))))
            .toList());
  }
}
