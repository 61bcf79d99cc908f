package org.coralcensus.tables.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Table;

/**
 * Finds the column for each role, by the user's word or by its usual names, and remembers which.
 */
final class Columns {
  private static final String NEXT = "_next";
  private static final List<String> AT_START =
      List.of(
          "",
          "t",
          "ini",
          "init",
          "initial",
          "sta",
          "start",
          "begin",
          "first",
          "timestep",
          "before",
          "prev",
          "previous",
          "current",
          "old",
          "now");
  private static final List<String> AT_END =
      List.of(
          "next",
          "fin",
          "final",
          "end",
          "nexttimestep",
          "nextyear",
          "after",
          "new",
          "last",
          "tplus1",
          "tnext");

  /** These mean the next survey only beside a column without a number, as in size and size_t+1. */
  private static final List<String> ONE_STEP_ON = List.of("t1", "1", "2", "t2");

  /** A column of one survey in a wide table. */
  record Surveyed(Heading heading, SurveyMark mark) {}

  /** A shapefile cuts the names of its fields to this length. */
  private static final int DBASE_NAME = 10;

  private static final Pattern LIKE_A_FATE =
      Pattern.compile("surv(?!ey)|mort|dead|death|died|fate|status|alive");

  private final Table table;
  private final List<Heading> headings;
  private final Map<String, String> stated = new TreeMap<>();
  private final Map<String, String> used = new LinkedHashMap<>();
  private List<String> endingOfNextSize = List.of();

  Columns(Table table, Map<String, String> stated) {
    this.table = table;
    this.headings =
        table.columns().stream()
            .filter(column -> !column.name().isEmpty())
            .map(Heading::of)
            .toList();
    stated.forEach((role, name) -> this.stated.put(checkedRole(role), name));
  }

  private static String checkedRole(String typed) {
    String role = typed.toLowerCase(Locale.ROOT).replace('-', '_').replaceFirst("^area", "size");
    List<String> roles = Arrays.stream(Role.values()).map(Role::word).toList();
    if (!roles.contains(role.replaceFirst(NEXT + "$", ""))) {
      throw new InputException(
          "--column "
              + typed
              + "=...: there is no such role. Did you mean "
              + Spelling.nearest(role, roles).orElseThrow()
              + "? The roles are "
              + String.join(", ", roles)
              + "; add _next for the end of an interval.");
    }
    return role;
  }

  Table table() {
    return table;
  }

  boolean isStatedForEnd(Role role) {
    return stated.containsKey(role.word() + NEXT);
  }

  boolean isStated(Role role) {
    return stated.containsKey(role.word());
  }

  /** The column for the start of an interval, or for the only survey that a row has. */
  Column start(Role role) {
    return find(role.word(), role.usualNames(), base -> marked(base, AT_START))
        .or(find(role.word(), role.usualNames(), this::cutShort));
  }

  /** The column for the end of an interval. */
  Column end(Role role) {
    return find(
        role.word() + NEXT,
        bases(role),
        base -> marked(base, AT_END).or(oneStepOn(base)).or(marked(base, endingOfNextSize)));
  }

  /** From now on, a column with the ending of this one belongs to the interval's end too. */
  void nextSizeIs(Role role, Column next) {
    endingOfNextSize =
        bases(role).stream()
            .flatMap(base -> Heading.of(next).besides(base).stream())
            .filter(ending -> !ending.isEmpty())
            .toList();
  }

  /** As {@link #start}, but of the same measure as the column for the end, where there is one. */
  Column startBeside(Role role, Column end) {
    List<String> alike =
        role.usualNames().stream()
            .filter(base -> end.isPresent() && Heading.of(end).besides(base).isPresent())
            .toList();
    return find(role.word(), alike, base -> marked(base, AT_START)).or(start(role));
  }

  /** Whether the user named a whole column for the role, and not just the start of several. */
  boolean statesAColumn(Role role) {
    return table.column(stated.getOrDefault(role.word(), "none")).isPresent();
  }

  /** The column for a role given by its name, such as "taxon". */
  Column byRole(String name) {
    return Arrays.stream(Role.values())
        .filter(role -> role.word().equalsIgnoreCase(name))
        .map(this::start)
        .findFirst()
        .orElse(Column.ABSENT);
  }

  /** Notes a column's use, for the account. */
  Column use(String as, Column column) {
    if (column.isPresent()) {
      used.merge(
          as,
          column.name(),
          (earlier, later) -> earlier.equals(later) ? earlier : earlier + ", " + later);
    }
    return column;
  }

  Column use(Role role) {
    return use(role.word(), start(role));
  }

  Column useEnd(Role role) {
    return use(role.word() + NEXT, end(role));
  }

  /** The columns that share a role's name and differ in their survey, earliest first. */
  List<Surveyed> series(Role role, String... shortNames) {
    List<String> bases =
        isStated(role)
            ? bases(role)
            : Stream.concat(role.usualNames().stream(), Arrays.stream(shortNames)).toList();
    for (String base : bases) {
      List<Surveyed> series =
          headings.stream()
              .flatMap(
                  heading ->
                      heading
                          .besides(base)
                          .flatMap(SurveyMark::of)
                          .map(mark -> new Surveyed(heading, mark))
                          .stream())
              .toList();
      if (series.size() >= 2) {
        return withUnnumberedFirst(base, ordered(series));
      }
    }
    return List.of();
  }

  /** The column of a role that bears a survey's mark, as Date.T1 does beside Area.T1. */
  Column at(Role role, SurveyMark mark) {
    if (isSetAside(role.word())) {
      return Column.ABSENT;
    }
    return bases(role).stream()
        .map(base -> marked(base, List.of(mark.text())))
        .filter(Column::isPresent)
        .findFirst()
        .map(column -> use(role.word(), column))
        .orElse(Column.ABSENT);
  }

  /** A column by its own name, or by that name with a survey's mark, as Temp is in Temp_2012. */
  Column named(String name, Optional<SurveyMark> mark) {
    return mark.map(survey -> marked(Column.keyOf(name), List.of(survey.text())))
        .orElse(Column.ABSENT)
        .or(table.column(name))
        .or(marked(Column.keyOf(name), AT_START))
        .or(byRole(name));
  }

  /** Unused columns whose names speak of life and death, in a table that was read without any. */
  List<String> overlookedFates() {
    boolean settled =
        Stream.of(Role.SURVIVED, Role.DIED, Role.STATUS, Role.FATE)
            .map(Role::word)
            .anyMatch(role -> used.containsKey(role) || isSetAside(role));
    return settled
        ? List.of()
        : unused().filter(name -> LIKE_A_FATE.matcher(Column.keyOf(name)).find()).toList();
  }

  /** Each role with its column, and the columns that were passed over. */
  List<String> account() {
    List<String> account = new ArrayList<>();
    account.add(
        "Columns: "
            + used.entrySet().stream()
                .map(use -> use.getKey() + " = " + use.getValue())
                .collect(Collectors.joining("; "))
            + ". --column ROLE=NAME maps others.");
    List<String> unused = unused().limit(40).toList();
    if (!unused.isEmpty()) {
      account.add("Not used: " + String.join(", ", unused) + ".");
    }
    return account;
  }

  private Stream<String> unused() {
    Set<String> names =
        used.values().stream()
            .flatMap(list -> Stream.concat(Stream.of(list), Arrays.stream(list.split(", ", -1))))
            .collect(Collectors.toSet());
    return headings.stream()
        .map(heading -> heading.column().name())
        .filter(name -> !names.contains(name));
  }

  private boolean isSetAside(String role) {
    return "none".equalsIgnoreCase(stated.get(role));
  }

  private Column cutShort(String base) {
    return headings.stream()
        .filter(
            heading ->
                heading.column().name().length() == DBASE_NAME
                    && heading.key().length() >= DBASE_NAME - 2
                    && base.startsWith(heading.key()))
        .map(Heading::column)
        .findFirst()
        .orElse(Column.ABSENT);
  }

  /**
   * R calls repeated columns height, height.1 and height.2, and people write size, size2, size3.
   */
  private List<Surveyed> withUnnumberedFirst(String base, List<Surveyed> series) {
    SurveyMark earliest = series.get(0).mark();
    Column first = base.isEmpty() ? Column.ABSENT : marked(base, AT_START);
    if (!first.isPresent()
        || earliest.date().isPresent()
        || earliest.number() < 1
        || earliest.number() > 2) {
      return series;
    }
    Heading heading = Heading.of(first);
    var mark = new SurveyMark(heading.besides(base).orElseThrow(), Optional.empty(), 0);
    return Stream.concat(Stream.of(new Surveyed(heading, mark)), series.stream()).toList();
  }

  /** The user's name for a role is also the base of its partners: size=H finds H_next and H16. */
  private List<String> bases(Role role) {
    String name = stated.get(role.word());
    return name == null
        ? role.usualNames()
        : Stream.concat(
                Stream.of(Heading.of(new Column(0, name)).key()),
                role == Role.SIZE ? Stream.empty() : role.usualNames().stream())
            .toList();
  }

  private Column find(String role, List<String> bases, Function<String, Column> byBase) {
    String name = stated.get(role);
    if (name != null) {
      return name.equalsIgnoreCase("none") && !table.column(name).isPresent()
          ? Column.ABSENT
          : table.require(name);
    }
    if (isSetAside(role.replace(NEXT, ""))) {
      return Column.ABSENT;
    }
    return bases.stream()
        .map(byBase)
        .filter(Column::isPresent)
        .filter(column -> !stated.containsValue(column.name()))
        .findFirst()
        .orElse(Column.ABSENT);
  }

  /** Of several alike, one in cm² or with any unit is preferred. */
  private Column marked(String base, List<String> marks) {
    return headings.stream()
        .filter(heading -> heading.besides(base).filter(marks::contains).isPresent())
        .min(
            Comparator.comparing((Heading heading) -> !heading.unit().equals("cm2"))
                .thenComparing(heading -> heading.unit().isEmpty()))
        .map(heading -> table.column(heading.column().name()))
        .orElse(Column.ABSENT);
  }

  private Column oneStepOn(String base) {
    long numbered =
        headings.stream()
            .filter(heading -> heading.besides(base).flatMap(SurveyMark::of).isPresent())
            .count();
    return numbered == 1 && marked(base, AT_START).isPresent()
        ? marked(base, ONE_STEP_ON)
        : Column.ABSENT;
  }

  /** Two digits are years unless they count from 0 or 1. */
  private static List<Surveyed> ordered(List<Surveyed> series) {
    boolean years =
        series.stream().allMatch(column -> column.mark.couldBeShortYear())
            && series.get(0).mark.number() > 1;
    List<Surveyed> marked =
        series.stream()
            .map(column -> years ? new Surveyed(column.heading, column.mark.asShortYear()) : column)
            .toList();
    if (marked.stream().allMatch(column -> column.mark.date().isPresent())) {
      return marked.stream()
          .sorted(Comparator.comparing(column -> column.mark.date().orElseThrow().day()))
          .toList();
    }
    return marked.stream()
        .map(
            column ->
                new Surveyed(
                    column.heading,
                    new SurveyMark(column.mark.text(), Optional.empty(), column.mark.number())))
        .sorted(Comparator.comparingInt(column -> column.mark.number()))
        .toList();
  }
}
