package org.coralcensus.models.matrix;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.CensusCounts;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.classes.Parentage;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.estimate.UndefinedException;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.models.describe.CensusSection;
import org.coralcensus.models.describe.NamedLifeCycle;
import org.coralcensus.models.describe.ProjectionSection;
import org.coralcensus.models.describe.ViabilitySection;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Execution;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.report.Findings;

/**
 * Matrices from counted moves (Nelsen 2008; Linares et al. 2007).
 *
 * @param openness whose λ is the headline; all three are reported
 * @param parentage for a number of classes
 * @param seasonal multiply the intervals together even if they do not plainly make a year
 * @param areas surveyed m² by site, or under "" for every site
 */
public record CountsMethod(
    Openness openness,
    IntFunction<Parentage> parentage,
    boolean seasonal,
    Map<String, Double> areas,
    ProjectionSection outlook,
    ViabilitySection viability)
    implements MatrixModel.Method {
  private static final Flag WEIGHTS =
      Flag.of(
          "fecundity-weights",
          "W,W,...",
          "Counts: relative fecundity of each class. By default 0,1,1.5,2,...");
  private static final Flag LOCAL_FROM =
      Flag.of(
              "local-from-class",
              "N",
              "Counts: in a semi-open population, the first class whose recruits are local.")
          .or("3");
  private static final Flag FECUNDITY =
      Flag.of(
          "fecundity",
          "F,F,...",
          "Counts: offspring per colony of each class, in place of the counted recruits.");
  private static final Flag NEWBORNS =
      Flag.toggle(
          "newborn-class", "Counts: offspring first spend a step in a class too small to see.");
  private static final Flag SEASONAL =
      Flag.toggle(
          "seasonal",
          "Counts: the intervals are the seasons of one year. Dates usually show this.");
  private static final Flag AREA =
      Flag.of("surveyed-area", "[SITE=]M2,...", "Counts: the area surveyed, for recruits per m².");

  static final List<Flag> FLAGS = List.of(WEIGHTS, LOCAL_FROM, FECUNDITY, NEWBORNS, SEASONAL, AREA);

  private static final int MOST_PERIODS = 200;

  static CountsMethod from(Arguments given, MatrixOptions options) {
    // Counted recruits are always the observed ones, so that word asks for nothing more.
    Openness openness =
        given.text(MatrixOptions.RECRUITMENT).filter("observed"::equals).isPresent()
            ? Openness.CLOSED
            : given.choice(MatrixOptions.RECRUITMENT, Openness.class).orElse(Openness.CLOSED);
    given.refuse(given.has(FECUNDITY), "beside --fecundity", WEIGHTS);
    given.refuse(
        openness != Openness.CLOSED, "unless the population is closed", FECUNDITY, NEWBORNS);
    given.refuse(given.isOn(SEASONAL), "beside --seasonal", Sampling.TIME_STEP);
    Optional<double[]> weights = perClass(given, WEIGHTS, options);
    Optional<double[]> fecundity = perClass(given, FECUNDITY, options);
    int firstLocal = given.whole(LOCAL_FROM, 1, 100) - 1;
    boolean newborns = given.isOn(NEWBORNS);
    var areas = new TreeMap<String, Double>();
    for (String item : given.texts(AREA)) {
      int equals = item.lastIndexOf('=');
      areas.put(
          item.substring(0, Math.max(0, equals)).strip(),
          given.number(AREA, item.substring(equals + 1), 1e-9, 1e12));
    }
    return new CountsMethod(
        openness,
        classes ->
            new Parentage(
                weights.orElse(Parentage.standard(classes).weights()),
                Math.min(firstLocal, classes - 1),
                fecundity,
                newborns),
        given.isOn(SEASONAL),
        areas,
        ProjectionSection.from(given),
        ViabilitySection.from(given));
  }

  private static Optional<double[]> perClass(Arguments given, Flag flag, MatrixOptions options) {
    Optional<double[]> values = given.numbers(flag, 0, 1e12);
    values.ifPresent(
        found ->
            given.require(
                options.classes().filter(classes -> classes.count() == found.length).isPresent(),
                flag,
                "needs one number for each class between the breaks",
                "Give --breaks with " + (found.length + 1) + " limits, or change the list"));
    return values;
  }

  @Override
  public String title() {
    return "Size matrix from counted moves";
  }

  @Override
  public List<String> assumptions() {
    return List.of(
        "A colony's fate depends on its class alone. The G-tests check this against its plot and its earlier class.",
        "Survival counts every known fate. Where the survivors went is taken from those measured at both ends.",
        "Counted recruits have no known parents. Where they are local, they are credited to the classes by the fecundity weights (Nelsen 2008), and λ depends on those.",
        "Rates do not change with crowding, so λ describes the period observed and is no forecast.");
  }

  @Override
  public BiFunction<List<Transition>, Findings, NamedLifeCycle> prepare(
      Census census, MatrixOptions options, Execution execution) {
    Set<String> sites =
        census.groups().values().stream()
            .flatMap(List::stream)
            .map(Transition::site)
            .collect(Collectors.toCollection(TreeSet::new));
    areas.keySet().stream()
        .filter(site -> !site.isEmpty() && !sites.contains(site))
        .findFirst()
        .ifPresent(
            site -> {
              throw new InputException(
                  census.file(),
                  "has no site \"" + site + "\", which --surveyed-area names",
                  "The nearest is \"" + Spelling.nearest(site, sites).orElse("") + "\"");
            });
    return (rows, findings) -> {
      CensusCalendar calendar = calendar(rows, options.sampling());
      CensusSection counts = CensusSection.describe(findings, rows, calendar.step());
      SizeClasses classes = options.classes().orElseGet(() -> SizeClasses.byQuantiles(rows));
      var counted =
          new CountSection(findings, CensusCounts.of(calendar, classes), census.measure());
      // The counts come after the matrix in the report, and stand even when it is undefined.
      try {
        return new CountedMatrixSection(findings, this, options, calendar, classes)
            .describe(counts, census.measure(), execution);
      } finally {
        counted.describe(areas);
      }
    };
  }

  private CensusCalendar calendar(List<Transition> rows, Sampling sampling) {
    List<Period> periods = Period.allOf(rows);
    UndefinedException.unless(
        periods.size() <= MOST_PERIODS,
        "the table has over 200 different intervals; give those of one survey the same name");
    Optional<CensusCalendar> seasons =
        sampling.stepYears().isEmpty() ? CensusCalendar.seasonal(periods) : Optional.empty();
    return seasons.orElseGet(
        () ->
            seasonal
                ? CensusCalendar.oneCycle(periods)
                : CensusCalendar.pooled(periods, sampling.stepFor(rows)));
  }
}
