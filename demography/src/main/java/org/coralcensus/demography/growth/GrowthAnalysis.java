package org.coralcensus.demography.growth;

import java.util.List;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.fit.Line;

/** Potential growth and partial mortality, with their intervals and checks. */
public record GrowthAnalysis(
    @Omitted List<Increment> increments,
    @Omitted Replicates<RadialGrowth> replicates,
    @Omitted Estimate potential,
    @Omitted Estimate slope,
    @Omitted Estimate shareKept,
    @Key("radial_growth_sd_cm") Answer<Double> potentialSd,
    Answer<ShapeBias> circularity,
    @Inline MadinTable published) {
  /** Residual added radius against circularity. */
  public record ShapeBias(
      int n, double slope, Answer<Double> correlation, Answer<Double> p, @Omitted Line line) {}

  /** A row of the table of increments. */
  public record ColonyGrowth(
      @Meaning("The plot") String plot,
      @Meaning("The colony") String colony,
      @Meaning("The interval") String period,
      @Meaning(value = "Area at its start", unit = "cm²") double areaCm2,
      @Meaning(value = "Area at its end", unit = "cm²") double areaNextCm2,
      @Meaning(value = "Radius added to a disc of that area", unit = "cm per year")
          double addedRadiusCm,
      @Meaning("Next area over what potential growth would give") double shareKept) {}

  public static GrowthAnalysis of(
      List<Increment> increments, double tau, Unit unit, Bootstrap bootstrap) {
    RadialGrowth fit = RadialGrowth.fit(increments, tau);
    Clusters<Increment> clusters = unit.gather(increments, Increment::row);
    Replicates<RadialGrowth> replicates =
        bootstrap.run(clusters, fit, (drawn, random) -> RadialGrowth.fit(drawn, tau));
    Replicates<RadialGrowth> pairs =
        clusters.count() == increments.size()
            ? replicates
            : bootstrap.run(
                Clusters.ofSingleRows(increments),
                fit,
                (drawn, random) -> RadialGrowth.fitQuantiles(drawn, tau));
    Estimate potential = RadialGrowth.potentialWithInterval(increments, tau, replicates);
    return new GrowthAnalysis(
        increments,
        replicates,
        potential,
        replicates.cautious(one -> one.bySize().get().slope()),
        RadialGrowth.keptWithInterval(increments, potential, replicates),
        Answer.of(() -> replicates.standardError(RadialGrowth::potential)),
        Answer.of(() -> fit.circularityBias(increments))
            .map(
                bias ->
                    new ShapeBias(
                        bias.fitted().n(),
                        bias.line().slope(),
                        Answer.known(bias.correlation()),
                        Answer.of(() -> bias.fitted().slopeTest().p()),
                        bias.line())),
        MadinTable.of(increments, tau, pairs));
  }

  public RadialGrowth fit() {
    return replicates.original();
  }

  public List<ColonyGrowth> byColony() {
    return increments.stream()
        .map(
            one ->
                new ColonyGrowth(
                    one.row().plot(),
                    one.row().colony(),
                    one.row().period(),
                    one.row().size(),
                    one.row().sizeNext(),
                    one.addedRadius(),
                    one.shareKept(fit().potential())))
        .toList();
  }
}
