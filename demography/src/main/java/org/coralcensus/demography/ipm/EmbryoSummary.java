package org.coralcensus.demography.ipm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Inline;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.vital.RecruitCount;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/** The size at which colonies start to brood, and how many embryos become recruits. */
public record EmbryoSummary(
    Answer<Double> matureSize,
    @Inline Optional<Settlement> settlement,
    @Omitted List<PeriodSettlement> byPeriod) {
  /**
   * The recruits at the end of one interval over the embryos at its start: Elahi et al.'s annual
   * probability, where surveys are yearly.
   */
  public record PeriodSettlement(
      @Meaning("The interval") String interval,
      @Meaning("New colonies at its end") double recruits,
      @Meaning("Embryos that the colonies held at its start") double embryos,
      @Key("p_recruit") @Meaning("Recruits per embryo, as the mean of the plots") double mean,
      @Key("p_recruit_sd") @Meaning("Its sd among the plots") double sd,
      @Key("p_recruit_pooled") @Meaning("The same over all plots together") double pooled,
      @Key("p_recruit_per_year")
          @Meaning(value = "The pooled figure over the interval's length", unit = "per year")
          Answer<Double> perYear) {}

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
                        : evidence.plots())),
        byPeriod(offspring, scale, census));
  }

  private static List<PeriodSettlement> byPeriod(
      Line offspring, SizeScale scale, List<ScaledTransition> census) {
    var all = new ArrayList<PeriodSettlement>();
    if (census.stream().anyMatch(one -> one.outcome() == Outcome.RECRUIT)) {
      for (Period period : Period.allOf(census.stream().map(ScaledTransition::row).toList())) {
        Answer.of(
                () ->
                    Settlement.of(
                        FecundityEvidence.byPlot(
                            offspring,
                            ScaledTransition.allOf(period.rows(), scale, TimeStep.UNKNOWN))))
            .ifDefined(
                found ->
                    all.add(
                        new PeriodSettlement(
                            period.name(),
                            found.recruits(),
                            found.embryos(),
                            found.mean(),
                            found.sd(),
                            found.pooled(),
                            Answer.known(found.pooled() / period.years()))));
      }
    }
    return all;
  }
}
