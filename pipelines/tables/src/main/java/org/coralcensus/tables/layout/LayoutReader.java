package org.coralcensus.tables.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tables.grid.Row;

/** Tells a table's layout from its columns, and has it read accordingly. */
final class LayoutReader {
  /** Names of sizes that are only recognised before a survey's mark, as in H16, X2012 or 2012. */
  private static final String[] SHORT_NAMES = {"h", "a", "ht", "sa", "d", "l", ""};

  private final Reading reading;
  private final Columns columns;

  LayoutReader(Reading reading) {
    this.reading = reading;
    this.columns = reading.columns;
  }

  CensusTable read() {
    List<Columns.Surveyed> series = series();
    TableLayout layout =
        reading
            .options
            .layout()
            .orElseGet(() -> series.isEmpty() ? narrowLayout() : TableLayout.WIDE);
    reading.note("Layout: " + layout.description() + ".");
    List<SizeColumn> sizes =
        layout == TableLayout.WIDE ? wideSizes(series) : sizes(layout == TableLayout.TRANSITIONS);
    List<Transition> transitions;
    try {
      transitions =
          withArrivals(
              switch (layout) {
                case TRANSITIONS -> transitions(sizes);
                case CENSUS, PATCHES ->
                    new LongRows(reading, sizes.get(0), layout == TableLayout.PATCHES).read();
                case WIDE -> wide(series, sizes);
              });
    } finally {
      // Words that were not understood may well be the cause of any other fault.
      reading.words.requireAllKnown();
    }
    if (transitions.isEmpty()) {
      throw new InputException(
          columns.table().file(),
          "holds no colony with a size or a fate",
          "Check the table and any --where");
    }
    reading.note(summary(transitions));
    SizeUnit unit = sizes.get(0).unit();
    List<String> overlooked = columns.overlookedFates();
    if (!overlooked.isEmpty()) {
      reading.warn(
          "No fates were read, though "
              + String.join(", ", overlooked)
              + " may hold them. If so, map the column, as in --column survived=NAME or --column fate=NAME.");
    }
    var checks = new Plausibility(transitions, unit);
    checks.lookAlikeGroups().forEach(reading::note);
    checks.warnings(reading.options.recruitLimit().isPresent()).forEach(reading::warn);
    return new CensusTable(
        transitions,
        layout,
        unit,
        columns.table().columns().stream()
            .map(Column::name)
            .filter(name -> !name.isEmpty())
            .toList(),
        reading.account(),
        reading.contradictions());
  }

  private List<Transition> withArrivals(List<Transition> transitions) {
    if (reading.options.recruitLimit().isEmpty()) {
      return transitions;
    }
    double limit = reading.options.recruitLimit().getAsDouble();
    reading.note(
        "A newcomer larger than " + Numbers.exact(limit) + " is an arrival, not a recruit.");
    return transitions.stream()
        .map(
            row ->
                row.outcome() == Outcome.RECRUIT && row.sizeNext() > limit
                    ? row.as(Outcome.ARRIVAL)
                    : row)
        .toList();
  }

  /** The columns of a wide table, or none where the table has plain columns of sizes. */
  private List<Columns.Surveyed> series() {
    if (columns.statesAColumn(Role.SIZE)) {
      return List.of();
    }
    List<Columns.Surveyed> named = columns.series(Role.SIZE);
    if (columns.isStated(Role.SIZE) && !named.isEmpty()) {
      return named;
    }
    boolean wanted = reading.options.layout().equals(Optional.of(TableLayout.WIDE));
    if (!wanted && columns.end(Role.SIZE).isPresent()) {
      return List.of();
    }
    boolean plain =
        !wanted && (columns.start(Role.SIZE).isPresent() || columns.start(Role.LENGTH).isPresent());
    List<Columns.Surveyed> lengths = columns.series(Role.LENGTH);
    return !named.isEmpty() || plain
        ? named
        : !lengths.isEmpty() ? lengths : columns.series(Role.SIZE, SHORT_NAMES);
  }

  private TableLayout narrowLayout() {
    boolean twoEnds =
        Stream.of(Role.SIZE, Role.LENGTH, Role.DATE, Role.SURVIVED, Role.YEAR)
            .anyMatch(role -> columns.end(role).isPresent());
    boolean timed =
        Stream.of(Role.DATE, Role.YEAR, Role.SURVEY)
            .anyMatch(role -> columns.start(role).isPresent());
    if (twoEnds || !timed || columns.start(Role.YEARS).isPresent() || survivalLooksAhead()) {
      return TableLayout.TRANSITIONS;
    }
    return columns.start(Role.PATCH).isPresent() ? TableLayout.PATCHES : TableLayout.CENSUS;
  }

  /** Whether `survived` tells what followed the row's size, and not the state at its date. */
  private boolean survivalLooksAhead() {
    Column survived = columns.start(Role.SURVIVED);
    Column size = columns.start(Role.SIZE);
    if (!survived.isPresent()) {
      return false;
    }
    // In a census the dead have no size, or a token one.
    double[] ofDead = measured(size, row -> Vocabulary.isNo(row.text(survived)));
    double[] ofLiving = measured(size, row -> Vocabulary.isYes(row.text(survived)));
    long dead =
        columns.table().rows().stream().filter(row -> Vocabulary.isNo(row.text(survived))).count();
    boolean deadHaveSizes =
        2L * ofDead.length > dead
            && ofLiving.length > 0
            && ofDead[ofDead.length / 2] > ofLiving[ofLiving.length / 2] / 100;
    return !reading.colony.isPresent() || deadHaveSizes;
  }

  private double[] measured(Column size, Predicate<Row> which) {
    return columns.table().rows().stream()
        .filter(row -> which.test(row) && row.isNumeric(size))
        .mapToDouble(row -> row.number(size))
        .filter(value -> value > 0)
        .sorted()
        .toArray();
  }

  private List<SizeColumn> sizes(boolean bothEnds) {
    Role role = columns.start(Role.SIZE).isPresent() ? Role.SIZE : Role.LENGTH;
    Column next = bothEnds ? columns.end(role) : Column.ABSENT;
    Column first = columns.use(role.word(), columns.startBeside(role, next));
    if (!first.isPresent()) {
      throw noSizes();
    }
    columns.use(role.word() + "_next", next);
    columns.nextSizeIs(role, next);
    boolean ellipse =
        role == Role.LENGTH
            && columns.start(Role.WIDTH).isPresent()
            && (!next.isPresent() || columns.end(Role.WIDTH).isPresent());
    return reading.sizes(
        List.of(first, next),
        ellipse
            ? List.of(columns.use(Role.WIDTH), columns.useEnd(Role.WIDTH))
            : List.of(Column.ABSENT, Column.ABSENT));
  }

  private List<SizeColumn> wideSizes(List<Columns.Surveyed> series) {
    if (series.isEmpty()) {
      throw noSizes();
    }
    if (series.stream().map(column -> column.mark().text()).distinct().count() < series.size()) {
      throw new InputException(
          columns.table().file(),
          "has two columns of sizes for one survey",
          "Rename or remove one");
    }
    boolean lengths = series.equals(columns.series(Role.LENGTH));
    List<Column> widths =
        series.stream()
            .map(column -> lengths ? columns.at(Role.WIDTH, column.mark()) : Column.ABSENT)
            .toList();
    if (series.get(0).mark().couldBeShortYear() && series.get(0).mark().date().isPresent()) {
      reading.note(
          "The numbers in the columns' names are taken as years, from "
              + series.get(0).mark().date().orElseThrow().day().getYear()
              + ".");
    }
    return reading.sizes(
        series.stream().map(column -> columns.use("size", column.heading().column())).toList(),
        widths);
  }

  private List<Transition> transitions(List<SizeColumn> sizes) {
    var from = SurveyColumns.atStart(columns);
    var to = SurveyColumns.atEnd(columns);
    return new TransitionRows(
            reading,
            sizes,
            row -> List.of(from.read(row), to.read(row)),
            Column.ABSENT,
            new DetailColumns(reading, Optional.empty()))
        .read();
  }

  private List<Transition> wide(List<Columns.Surveyed> series, List<SizeColumn> sizes) {
    List<WideRows.Visit> visits =
        IntStream.range(0, series.size())
            .mapToObj(i -> WideRows.Visit.of(reading, series.get(i), sizes.get(i)))
            .toList();
    if (visits.size() > 2) {
      return new WideRows(reading, visits).read();
    }
    // Two surveys make one interval, to which any columns of fates and lengths belong.
    columns.nextSizeIs(Role.SIZE, series.get(1).heading().column());
    Column period = columns.use("survey", columns.start(Role.SURVEY).or(columns.start(Role.YEAR)));
    Function<Row, List<TableSurvey>> ends =
        row ->
            period.isPresent()
                ? List.of(
                    new TableSurvey(row.label(period), visits.get(0).survey(row).date()),
                    new TableSurvey("", visits.get(1).survey(row).date()))
                : List.of(visits.get(0).survey(row), visits.get(1).survey(row));
    return new TransitionRows(reading, sizes, ends, visits.get(1).status(), visits.get(0).details())
        .read();
  }

  private InputException noSizes() {
    return new InputException(
        columns.table().file(),
        "has no column of sizes under a usual name, such as area_cm2, size or area_2012",
        "Map it with --column size=NAME, and any next size with --column size_next=NAME. Its columns are: "
            + columns.table().columnNames());
  }

  private static String summary(List<Transition> transitions) {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    int undated = 0;
    for (Transition row : transitions) {
      counts.merge(row.outcome(), 1, Integer::sum);
      undated += Double.isNaN(row.years()) ? 1 : 0;
    }
    return transitions.size()
        + " transitions: "
        + counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "))
        + (undated == 0
            ? "."
            : undated == transitions.size()
                ? ". Without dates or lengths, each is one time step."
                : ". " + undated + " have no length in years.");
  }
}
