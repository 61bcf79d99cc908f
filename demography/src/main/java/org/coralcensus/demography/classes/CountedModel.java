package org.coralcensus.demography.classes;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.demography.matrix.LifeCycle;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.matrix.Seasons;
import org.coralcensus.demography.viability.OpenPopulation;

/**
 * Matrices from counted moves: one for each interval, and one for the whole step.
 *
 * <p>A class with no known fates in some interval, season or resample borrows its column from the
 * whole census. If the census has none either, the model is undefined when colonies enter that
 * class, since they would count as dead; if none does, the class is harmless and stays empty.
 */
public final class CountedModel {
  private final CensusCalendar calendar;
  private final SizeClasses classes;
  private final Parentage parentage;
  private final Scenario scenario;
  private final List<Move> moves;
  private final Matrix borrowed;

  /** The model on one set of moves: the census, or a resample of it. */
  public final class Fit {
    private final List<MoveCounts> bySeason;
    private final List<MoveCounts> byPeriod;
    private final double scale;

    private Fit(List<Move> drawn, double scale) {
      bySeason =
          MoveCounts.split(
              drawn, classes.count(), calendar.seasons(), move -> calendar.seasonOf(move.period()));
      byPeriod = MoveCounts.split(drawn, classes.count(), calendar.periods().size(), Move::period);
      this.scale = scale;
    }

    public Seasons seasons(Openness openness) {
      return seasons(openness, scenario);
    }

    public Seasons seasons(Openness openness, Scenario changes) {
      return new Seasons(
          bySeason.stream().map(tally -> lifeCycle(tally, openness, changes)).toList());
    }

    public List<Answer<LifeCycle>> periods(Openness openness) {
      return byPeriod.stream()
          .map(counts -> Answer.of(() -> lifeCycle(counts, openness, scenario)))
          .toList();
    }

    public OpenPopulation population(Openness openness) {
      return new OpenPopulation(
          seasons(openness),
          IntStream.range(0, bySeason.size())
              .mapToObj(
                  season ->
                      Sample.scaled(
                          parentage.fromOutside(
                              bySeason.get(season), openness, calendar.stepsWatched(season)),
                          scale * scenario.recruitmentFactor()))
              .toList());
    }

    /** Whether any interval had to borrow a column that the census knows. */
    public boolean borrows() {
      double[] survival = borrowed.columnSums();
      return byPeriod.stream()
          .anyMatch(
              tally ->
                  IntStream.range(0, survival.length)
                      .anyMatch(from -> !tally.knows(from) && survival[from] > 0));
    }

    private LifeCycle lifeCycle(MoveCounts tally, Openness openness, Scenario changes) {
      return changes.apply(
          parentage.lifeCycle(tally.survivalPart(borrowed::column), tally, openness));
    }
  }

  public CountedModel(
      CensusCalendar calendar, SizeClasses classes, Parentage parentage, Scenario scenario) {
    this.calendar = calendar;
    this.classes = classes;
    this.parentage = parentage;
    this.scenario = scenario;
    moves = Move.allOf(calendar.periods(), classes, calendar.step());
    MoveCounts all = MoveCounts.of(moves, classes.count());
    UndefinedException.unless(
        Sample.sum(all.start()) > 1, "fewer than two colonies have both a size and a known fate");
    double[] entering = all.moves().transposed().columnSums();
    borrowed =
        all.survivalPart(
            from -> {
              boolean used =
                  entering[from] + all.recruits()[from] + all.start()[from] > 0
                      || (from == 0 && parentage.fecundity().isPresent());
              UndefinedException.unless(
                  !used,
                  "colonies reach the class "
                      + classes.labels().get(from)
                      + ", but none was followed and measured from it; merge it with a neighbour");
              return new double[classes.count()];
            });
  }

  public List<Move> moves() {
    return moves;
  }

  public Fit fit() {
    return new Fit(moves, 1);
  }

  /** Keeps only the summary of each resample's fit. */
  public <R> Replicates<R> resample(Unit unit, Bootstrap bootstrap, Function<Fit, R> summary) {
    Clusters<Move> clusters = unit.gather(moves, Move::row);
    double scale = (double) clusters.count() / bootstrap.clustersPerReplicate(clusters);
    return bootstrap.run(
        clusters, summary.apply(fit()), (drawn, random) -> summary.apply(new Fit(drawn, scale)));
  }
}
