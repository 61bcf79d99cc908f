package org.coralcensus.demography.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Reported.Key;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Reported.Omitted;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.matrix.Matrix;

/** What the counts show before any matrix is built: moves, fates and recruits. */
public record CensusCounts(CensusCalendar calendar, SizeClasses classes, List<Move> moves) {
  /**
   * The colonies that started in each class of one interval, or of all, and what became of them.
   */
  public record Counted(
      double[] start,
      double[] deaths,
      Matrix moves,
      double[] recruitsByClass,
      Optional<String> name) {
    static Counted of(MoveCounts counts, Optional<String> name) {
      return new Counted(counts.start(), counts.deaths(), counts.moves(), counts.recruits(), name);
    }
  }

  /** The fates at one site, in one class or one interval. */
  public record FateShares(
      @Meaning("The site") String site,
      @Meaning("Empty for all intervals together") String interval,
      @Key("class") @Meaning("Empty for all classes together") String label,
      @Meaning("Colonies of known fate") double colonies,
      @Meaning("Share that moved to a larger class") double growth,
      @Meaning("Share that stayed in its class") double stasis,
      @Meaning("Share that moved to a smaller class") double shrinkage,
      @Meaning("Share that died") double death) {
    static FateShares of(String site, String interval, String label, FateCounts counts) {
      double[] shares = Sample.shares(counts.counts());
      return new FateShares(
          site, interval, label, counts.total(), shares[0], shares[1], shares[2], shares[3]);
    }
  }

  /** The recruits of one site and interval. */
  public record RecruitRate(
      @Meaning("The site") String site,
      @Meaning("The interval") String interval,
      @Meaning("Colonies of known fate at its start") double residents,
      @Meaning("New colonies at its end") double recruits,
      @Meaning("Recruits over residents") Answer<Double> perResident,
      @Key("per_m2") @Meaning(value = "Recruits over the area surveyed", unit = "per m²")
          Answer<Double> perArea) {}

  /** The first cohort's survival through time, and the first survey's through the classes. */
  public record SurvivalCurves(
      String timeUnit,
      double[] times,
      @Key("dynamic") double[] alive,
      @Key("static") double[] reaching,
      Answer<Double> lossRate,
      Answer<Double> turnoverTime,
      @Omitted Answer<Line> logAlive) {}

  /** Each row counts as it was seen, however long its interval. */
  public static CensusCounts of(CensusCalendar calendar, SizeClasses classes) {
    return new CensusCounts(
        calendar,
        classes,
        Move.allOf(calendar.periods(), classes, calendar.step().withoutRescaling()));
  }

  public Counted total() {
    return Counted.of(MoveCounts.of(moves, classes.count()), Optional.empty());
  }

  public List<Counted> byPeriod() {
    List<MoveCounts> all = perPeriod(moves);
    return IntStream.range(0, all.size())
        .mapToObj(i -> Counted.of(all.get(i), Optional.of(nameOf(i))))
        .toList();
  }

  public List<FateShares> fates() {
    var rows = new ArrayList<FateShares>();
    bySite(moves)
        .forEach(
            (site, own) -> {
              FateCounts.by(own, Move::from)
                  .forEach(
                      (from, counts) ->
                          rows.add(FateShares.of(site, "", classes.labels().get(from), counts)));
              FateCounts.by(own, Move::period)
                  .forEach(
                      (period, counts) ->
                          rows.add(FateShares.of(site, nameOf(period), "", counts)));
            });
    return rows;
  }

  /** The share of each class that met a fate, numbered as in {@link FateCounts#NAMES}. */
  public double[] sharesByClass(int fate) {
    double[] shares = new double[classes.count()];
    FateCounts.by(moves, Move::from)
        .forEach((from, counts) -> shares[from] = counts.counts()[fate] / counts.total());
    return shares;
  }

  /** The areas are in m² by site, or under "" for every site. */
  public List<RecruitRate> recruitRates(Map<String, Double> areas) {
    var rows = new ArrayList<RecruitRate>();
    bySite(moves)
        .forEach(
            (site, own) -> {
              List<MoveCounts> periods = perPeriod(own);
              double area = areas.getOrDefault(site, areas.getOrDefault("", Double.NaN));
              for (int period = 0; period < periods.size(); period++) {
                double residents = Sample.sum(periods.get(period).start());
                double recruits = Sample.sum(periods.get(period).recruits());
                if (residents + recruits > 0) {
                  rows.add(
                      new RecruitRate(
                          site,
                          nameOf(period),
                          residents,
                          recruits,
                          Answer.known(recruits / residents),
                          Answer.known(recruits / area)));
                }
              }
            });
    return rows;
  }

  public SurvivalCurves survivalCurves() {
    var curve = SurvivalCurve.ofFirstCohort(calendar.periods());
    Answer<Line> logAlive = Answer.of(curve::exponential);
    return new SurvivalCurves(
        calendar.periods().get(0).years() > 0 ? "years" : "intervals",
        curve.times(),
        curve.alive(),
        SurvivalCurve.reaching(classes.firstStructure(calendar.periods())),
        logAlive.map(line -> -line.slope()),
        Answer.of(curve::turnoverTime),
        logAlive);
  }

  String nameOf(int period) {
    return calendar.periods().get(period).name();
  }

  static SortedMap<String, List<Move>> bySite(List<Move> some) {
    return some.stream()
        .collect(
            Collectors.groupingBy(move -> move.row().site(), TreeMap::new, Collectors.toList()));
  }

  SortedMap<Integer, List<Move>> movesByPeriod() {
    return moves.stream()
        .collect(Collectors.groupingBy(Move::period, TreeMap::new, Collectors.toList()));
  }

  List<MoveCounts> perPeriod(List<Move> some) {
    return MoveCounts.split(some, classes.count(), calendar.periods().size(), Move::period);
  }
}
