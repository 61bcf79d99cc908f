package org.coralcensus.models.matrix;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.FateCounts;
import org.coralcensus.demography.classes.MarkovTests;
import org.coralcensus.demography.classes.Move;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.classes.SurvivalCurve;
import org.coralcensus.demography.classes.MoveCounts;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.ChiSquared;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.matrix.Matrix;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;
import org.coralcensus.models.input.SizeLabels;
import org.coralcensus.models.report.Charts;
import org.coralcensus.models.report.Findings;
import org.coralcensus.models.report.ModelTable;
import org.coralcensus.models.report.Summary;
import org.coralcensus.models.report.Words;

/** What the counts show before any matrix is built: fates, recruits, survival curves and tests. */
final class CountSection {
  private final Findings findings;
  private final CensusCalendar calendar;
  private final SizeClasses classes;
  private final Axis classAxis;
  private final List<Move> moves;
  private final ModelTable tests =
      new ModelTable(
          "tests", "Tests", "test", "of", "among", "within", "statistic", "df", "p", "sparse");

  CountSection(Findings findings, CensusCalendar calendar, SizeClasses classes, SizeLabels measure) {
    this.findings = findings;
    this.calendar = calendar;
    this.classes = classes;
    classAxis = Axis.categories("Class" + measure.inBrackets(), classes.labels());
    moves = Move.allOf(calendar.periods(), classes, calendar.step().withoutRescaling());
  }

  void describe(Map<String, Double> areas) {
    describeCounts();
    describeFates();
    describeRecruits(areas);
    findings.summary().compute("survival_curves", this::describeSurvivalCurves);
    List<List<Move>> byPeriod =
        IntStream.range(0, calendar.periods().size())
            .<List<Move>>mapToObj(unused -> new ArrayList<>())
            .toList();
    moves.forEach(move -> byPeriod.get(move.period()).add(move));
    ChiSquared plots = ChiSquared.NOTHING;
    for (int period = 0; period < byPeriod.size(); period++) {
      plots =
          plots.plus(
              record(
                  "G",
                  "moves",
                  "plots",
                  nameOf(period),
                  MarkovTests.plotEffect(byPeriod.get(period), classes.count())));
      compareSites(byPeriod.get(period), nameOf(period));
    }
    ChiSquared memory =
        record("G", "moves", "earlier classes", "", MarkovTests.memory(moves, classes.count()));
    conclude(
        "plot_effect",
        plots,
        "Fates differ among plots (G-test, %s). Consider --resample plot, or fitting them apart.");
    conclude(
        "memory",
        memory,
        "Fates depend on a colony's earlier class (G-test, %s), which a matrix ignores. Wide classes or errors of measurement can cause this.");
    findings.sheet(tests);
    findings.summary().put("tests", tests.summaries());
  }

  private String nameOf(int period) {
    return calendar.periods().get(period).name();
  }

  private void describeCounts() {
    List<MoveCounts> tallies =
        MoveCounts.split(moves, classes.count(), calendar.periods().size(), Move::period);
    MoveCounts all = MoveCounts.of(moves, classes.count());
    var sheet =
        new ModelTable(
            "counts",
            "",
            Stream.concat(
                    Stream.of("interval", "from", "start", "deaths", "recruits_into"),
                    classes.labels().stream().map(label -> "to " + label))
                .toArray(String[]::new));
    var summaries = new ArrayList<Summary>();
    for (int period = 0; period < tallies.size(); period++) {
      MoveCounts tally = tallies.get(period);
      Matrix counted = tally.moves();
      summaries.add(counts(tally).put("name", nameOf(period)));
      for (int from = 0; from < classes.count(); from++) {
        sheet.row(
            nameOf(period),
            classes.labels().get(from),
            tally.start()[from],
            tally.deaths()[from],
            tally.recruits()[from],
            counted.column(from));
      }
    }
    findings.sheet(sheet);
    findings.summary().putAll(counts(all)).put("counts", summaries);
    double[] start = all.start();
    List<String> thin =
        IntStream.range(0, start.length)
            .filter(i -> start[i] < 10)
            .mapToObj(i -> classes.labels().get(i) + " (" + (int) start[i] + ")")
            .toList();
    findings.warnIf(
        !thin.isEmpty(),
        "Fewer than ten colonies were followed in class "
            + String.join(", ", thin)
            + ". Wider classes would give steadier rates.");
  }

  private static Summary counts(MoveCounts tally) {
    return new Summary()
        .put("start", tally.start())
        .put("deaths", tally.deaths())
        .put("moves", tally.moves())
        .put("recruits_by_class", tally.recruits());
  }

  private void describeFates() {
    var sheet =
        new ModelTable(
            "fates",
            "Shares of each fate",
            "site",
            "interval",
            "class",
            "colonies",
            "growth",
            "stasis",
            "shrinkage",
            "death");
    bySite(moves)
        .forEach(
            (site, own) -> {
              FateCounts.by(own, Move::from)
                  .forEach(
                      (from, counts) ->
                          sheet.row(
                              site,
                              "",
                              classes.labels().get(from),
                              counts.total(),
                              Sample.shares(counts.counts())));
              FateCounts.by(own, Move::period)
                  .forEach(
                      (period, counts) ->
                          sheet.row(
                              site,
                              nameOf(period),
                              "",
                              counts.total(),
                              Sample.shares(counts.counts())));
            });
    findings.sheet(sheet);
    findings.summary().put("fates", sheet.summaries());
    SortedMap<Integer, FateCounts> byClass = FateCounts.by(moves, Move::from);
    record("chi-squared", "fates", "classes", "", FateCounts.compare(byClass.values()));
    record(
        "chi-squared",
        "fates",
        "intervals",
        "",
        FateCounts.compare(FateCounts.by(moves, Move::period).values()));
    var series = new LinkedHashMap<String, double[]>();
    byClass.forEach(
        (from, counts) ->
            IntStream.range(0, FateCounts.NAMES.size())
                .forEach(
                    fate ->
                        series
                                .computeIfAbsent(
                                    FateCounts.NAMES.get(fate),
                                    unused -> new double[classes.count()])[from] =
                            counts.counts()[fate] / counts.total()));
    findings.figure(
        "fates",
        Charts.bars("Fates by class", classAxis, Axis.linear("Share of colonies").from(0), series),
        "Growth and shrinkage mean a change of class over one interval.");
  }

  private static SortedMap<String, List<Move>> bySite(List<Move> some) {
    return some.stream()
        .collect(
            Collectors.groupingBy(move -> move.row().site(), TreeMap::new, Collectors.toList()));
  }

  private void compareSites(List<Move> during, String period) {
    Collection<FateCounts> sites = FateCounts.by(during, move -> move.row().site()).values();
    record("chi-squared", "fates", "sites", period, FateCounts.compare(sites));
    for (int fate = 0; fate < FateCounts.NAMES.size(); fate++) {
      record(
          "chi-squared",
          FateCounts.NAMES.get(fate),
          "sites",
          period,
          FateCounts.compare(sites, fate));
    }
    record(
        "chi-squared",
        "size structure",
        "sites",
        period,
        ChiSquared.pearson(
            bySite(during).values().stream()
                .map(own -> MoveCounts.of(own, classes.count()).start())
                .toList()));
  }

  private void describeRecruits(Map<String, Double> areas) {
    var sheet =
        new ModelTable(
            "recruits",
            "Recruits",
            "site",
            "interval",
            "residents",
            "recruits",
            "per_resident",
            "per_m2");
    bySite(moves)
        .forEach(
            (site, own) -> {
              List<MoveCounts> tallies =
                  MoveCounts.split(own, classes.count(), calendar.periods().size(), Move::period);
              double area = areas.getOrDefault(site, areas.getOrDefault("", Double.NaN));
              for (int period = 0; period < tallies.size(); period++) {
                double residents = Sample.sum(tallies.get(period).start());
                double recruits = Sample.sum(tallies.get(period).recruits());
                if (residents + recruits > 0) {
                  sheet.row(
                      site,
                      nameOf(period),
                      residents,
                      recruits,
                      Answer.known(recruits / residents),
                      Answer.known(recruits / area));
                }
              }
            });
    findings.sheet(sheet);
    findings.summary().put("recruit_rates", sheet.summaries());
  }

  private Summary describeSurvivalCurves() {
    var curve = SurvivalCurve.ofFirstCohort(calendar.periods());
    double[] reaching =
        SurvivalCurve.reaching(
            MatrixModel.firstStructure(
                calendar.periods().stream().flatMap(period -> period.rows().stream()).toList(),
                classes));
    String unit = calendar.periods().get(0).years() > 0 ? "years" : "intervals";
    Answer<Line> exponential = Answer.of(curve::exponential);
    Answer<Double> turnover = Answer.of(curve::turnoverTime);
    turnover.ifDefined(
        time ->
            findings.note(
                "At the first cohort's rate of loss, 5% of it is left after "
                    + Words.number(time)
                    + " "
                    + unit
                    + " (the turnover time)."));
    double[] times = Charts.across(curve.times());
    findings.figure(
        "survival-dynamic",
        Figure.of(
            "The first cohort",
            Axis.linear("Time (" + unit + ")"),
            Axis.linear("Share still alive").between(0, 1.05),
            new Layer.Points("observed", Ink.BLUE, curve.times(), curve.alive()),
            new Layer.Line(
                "exponential fit",
                Ink.VERMILION,
                false,
                times,
                Charts.map(
                    times,
                    time -> Charts.orNaN(exponential.map(line -> Math.exp(line.at(time))))))),
        "The dynamic survival curve: the colonies of the first survey, followed through the later ones.");
    double[] x = Charts.counting(0, reaching.length);
    findings.figure(
        "survival-static",
        Figure.of(
            "The first survey",
            classAxis,
            Axis.linear("Share in this class or above").between(0, 1.05),
            new Layer.Line("", Ink.BLUE, false, x, reaching),
            new Layer.Points("", Ink.BLUE, x, reaching)),
        "The static survival curve, read from one survey's structure.");
    return new Summary()
        .put("time_unit", unit)
        .put("times", curve.times())
        .put("dynamic", curve.alive())
        .put("static", reaching)
        .put("loss_rate", exponential.map(line -> -line.slope()))
        .put("turnover_time", turnover);
  }

  private ChiSquared record(
      String test, String of, String among, String within, ChiSquared result) {
    if (result.df() > 0) {
      tests.row(
          test, of, among, within, result.statistic(), result.df(), result.p(), result.sparse());
    }
    return result;
  }

  private void conclude(String key, ChiSquared test, String warning) {
    findings
        .summary()
        .compute(
            key,
            () ->
                new Summary()
                    .put("G", test.statistic())
                    .put("df", test.df())
                    .put("p", test.p())
                    .put("sparse", test.sparse()));
    if (test.df() > 0 && test.p() < 0.01) {
      findings.warn(warning.replace("%s", Words.p(test.p())));
    }
  }
}
