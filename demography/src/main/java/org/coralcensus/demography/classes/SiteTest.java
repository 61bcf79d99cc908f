package org.coralcensus.demography.classes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.TTest;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Distributions;
import org.coralcensus.demography.estimate.Reported.Meaning;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.ChiSquared;
import org.coralcensus.demography.regression.TwoWayAnova;

/** One of Nelsen's (2008, chapter 2) comparisons of sites, or of the surveys at a site. */
public record SiteTest(
    @Meaning("The kind of test") String test,
    @Meaning("What is compared") String of,
    @Meaning("The sets that are compared") String among,
    @Meaning("The site, class or interval, if only one") String within,
    @Meaning("Chi-squared, t or F") double statistic,
    @Meaning("Degrees of freedom") int df,
    @Meaning("For F, those of the residuals") Answer<Integer> residualDf,
    @Meaning(
            "Chance of so large a difference if there were none; not corrected for the number of tests")
        double p) {
  /** Ten sites already make 45 pairs. */
  private static final int MOST_PAIRED = 10;

  private static final Answer<Integer> NO_RESIDUALS = Answer.undefined("it is no F test");

  /** Leaves out the tests that the data cannot give. */
  public static List<SiteTest> allOf(CensusCounts counts, List<CensusCounts.RecruitRate> recruits) {
    var all = new ArrayList<SiteTest>();
    SortedMap<String, List<Move>> sites = CensusCounts.bySite(counts.moves());
    sites.forEach(
        (site, own) ->
            all.addAll(
                chiSquared(
                    "size structure",
                    "intervals",
                    site,
                    ChiSquared.pearson(
                        counts.perPeriod(own).stream().map(MoveCounts::start).toList()))));
    if (sites.size() < 2) {
      return all;
    }
    counts.moves().stream()
        .filter(move -> !move.isRecruit())
        .collect(Collectors.groupingBy(Move::from, TreeMap::new, Collectors.toList()))
        .forEach(
            (from, own) -> {
              Collection<FateCounts> fates = FateCounts.by(own, move -> move.row().site()).values();
              for (int fate = 0; fate < FateCounts.NAMES.size(); fate++) {
                all.addAll(
                    chiSquared(
                        FateCounts.NAMES.get(fate),
                        "sites",
                        counts.classes().labels().get(from),
                        FateCounts.compare(fates, fate)));
              }
            });
    counts
        .movesByPeriod()
        .forEach((period, own) -> all.addAll(sizeChange(own, counts.nameOf(period))));
    if (sites.size() <= MOST_PAIRED) {
      all.addAll(betweenPairs("recruits", recruits, CensusCounts.RecruitRate::recruits));
      all.addAll(
          betweenPairs(
              "recruits per resident",
              recruits,
              rate -> rate.perResident().value().orElse(Double.NaN)));
      all.addAll(
          betweenPairs(
              "recruits per m²", recruits, rate -> rate.perArea().value().orElse(Double.NaN)));
      all.addAll(
          betweenPairs(
              "recruits per resident and m²",
              recruits,
              rate -> rate.perArea().value().orElse(Double.NaN) / rate.residents()));
    }
    return all;
  }

  private static List<SiteTest> chiSquared(
      String of, String among, String within, ChiSquared test) {
    return test.df() == 0
        ? List.of()
        : List.of(
            new SiteTest(
                "chi-squared",
                of,
                among,
                within,
                test.statistic(),
                test.df(),
                NO_RESIDUALS,
                test.p()));
  }

  private static List<SiteTest> sizeChange(List<Move> moves, String period) {
    Map<List<Object>, double[]> cells =
        moves.stream()
            .filter(move -> move.row().showsGrowth())
            .collect(
                Collectors.groupingBy(
                    move -> List.<Object>of(move.row().site(), move.from()),
                    LinkedHashMap::new,
                    Collectors.collectingAndThen(
                        Collectors.toList(),
                        own ->
                            Sample.column(
                                own,
                                move -> 100 * (move.row().sizeNext() / move.row().size() - 1)))));
    List<Answer<TwoWayAnova>> effects = cells.isEmpty() ? List.of() : TwoWayAnova.of(cells);
    List<String> names = List.of("sites", "classes", "sites × classes");
    return IntStream.range(0, effects.size())
        .boxed()
        .flatMap(
            i ->
                effects
                    .get(i)
                    .map(
                        test ->
                            new SiteTest(
                                "F",
                                "per cent change in size",
                                names.get(i),
                                period,
                                test.f(),
                                test.df(),
                                Answer.known(test.residualDf()),
                                test.p()))
                    .value()
                    .stream())
        .toList();
  }

  /** Student's test, with the intervals as replicates. */
  private static List<SiteTest> betweenPairs(
      String of,
      List<CensusCounts.RecruitRate> rates,
      ToDoubleFunction<CensusCounts.RecruitRate> value) {
    List<String> sites = rates.stream().map(CensusCounts.RecruitRate::site).distinct().toList();
    List<double[]> values =
        sites.stream()
            .map(
                site ->
                    rates.stream()
                        .filter(rate -> rate.site().equals(site))
                        .mapToDouble(value)
                        .filter(Double::isFinite)
                        .toArray())
            .toList();
    var all = new ArrayList<SiteTest>();
    for (int i = 0; i < sites.size(); i++) {
      for (int j = i + 1; j < sites.size(); j++) {
        double[] one = values.get(i);
        double[] other = values.get(j);
        if (one.length > 1 && other.length > 1 && Sample.sd(one) + Sample.sd(other) > 0) {
          double t = new TTest().homoscedasticT(one, other);
          int df = one.length + other.length - 2;
          all.add(
              new SiteTest(
                  "t",
                  of,
                  sites.get(i) + " and " + sites.get(j),
                  "",
                  t,
                  df,
                  NO_RESIDUALS,
                  Distributions.twoSidedT(t, df)));
        }
      }
    }
    return all;
  }
}
