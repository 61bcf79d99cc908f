package org.coralcensus.demography.ipm;

import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/** The size at which colonies start to brood, and how many embryos become recruits. */
public record EmbryoSummary(Answer<Double> matureSize, @Inline Optional<Settlement> settlement) {
  /** Recruits per embryo, as the mean of the plots and over all plots together. */
  public record Settlement(
      @Key("p_recruit") double mean,
      @Key("p_recruit_sd") double sd,
      int quadratsUsed,
      int quadrats,
      double recruits,
      double embryos,
      @Key("p_recruit_pooled") double pooled) {
    static Settlement of(List<RecruitCount> plots) {
      RecruitCount pooled = RecruitCount.pooled(plots);
      double[] rates = RecruitCount.rates(plots);
      return new Settlement(
          Sample.mean(rates),
          Sample.sd(rates),
          rates.length,
          plots.size(),
          pooled.recruits(),
          pooled.output(),
          pooled.rate());
    }
  }

  public static EmbryoSummary of(
      Line offspring, SizeScale scale, FecundityEvidence evidence, List<ScaledTransition> census) {
    return new EmbryoSummary(
        Answer.known(scale.undo(-offspring.intercept() / offspring.slope())),
        evidence.recruitProbability().isPresent()
            ? Optional.empty()
            : Optional.of(
                Settlement.of(
                    evidence.plots().isEmpty()
                        ? FecundityEvidence.byPlot(offspring, census)
                        : evidence.plots())));
  }
}
