package org.coralcensus.tables.layout;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.LineTally;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/**
 * What all layouts share while one table is read: its chosen rows, their labels, and the account.
 */
final class Reading {
  private static final Pattern CONDITION = Pattern.compile("(.+?)\\s*(!=|==?)\\s*(.*)");
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "sum", "mean", "average", "median", "grand total");
  private static final int SAMPLE_ROWS = 200;

  final Columns columns;
  final Vocabulary words;
  final LayoutOptions options;
  final Column site;
  final Column plot;
  final Column colony;
  final Column taxon;

  private final List<Predicate<Row>> conditions = new ArrayList<>();
  private final List<BiFunction<Row, String, String>> groupParts = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Contradiction> warnings = new ArrayList<>();
  private final Map<Oddity, LineTally> oddities = new EnumMap<>(Oddity.class);
  private final Map<String, String> shared = new HashMap<>();

  Reading(Table table, LayoutOptions options) {
    this.options = options;
    columns = new Columns(table, options.columns());
    words = new Vocabulary(options.codes());
    colony = columns.use(Role.COLONY);
    taxon = columns.use(Role.TAXON);
    site = columns.use(Role.SITE);
    plot = columns.use(Role.PLOT);
    options.where().forEach(condition -> conditions.add(condition(condition)));
    for (String name : options.by().isEmpty() ? List.of("taxon") : options.by()) {
      groupParts.add(groupPart(name));
    }
  }

  /** The rows that meet the conditions, without any totals below them. */
  List<Row> rows() {
    List<Row> all = columns.table().rows();
    Column first = columns.table().columns().get(0);
    int[] wanted = new int[all.size()];
    int count = 0;
    for (int i = 0; i < wanted.length; i++) {
      if (isWanted(all.get(i), first)) {
        wanted[count++] = i;
      }
    }
    int size = count;
    return new AbstractList<>() {
      @Override
      public Row get(int index) {
        return all.get(wanted[Objects.checkIndex(index, size)]);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  boolean anyRow(Predicate<Row> test) {
    return columns.table().rows().stream().anyMatch(test);
  }

  /** One copy of each label, however many rows bear it. */
  String label(Row row, Column column) {
    return shared(row.name(column));
  }

  String shared(String label) {
    String earlier = label.isEmpty() ? "" : shared.putIfAbsent(label, label);
    return earlier == null ? label : earlier;
  }

  String group(Row row, String period) {
    if (groupParts.size() == 1) {
      return shared(groupParts.get(0).apply(row, period));
    }
    var group = new StringJoiner(" ");
    groupParts.forEach(part -> group.add(part.apply(row, period)));
    return shared(group.toString().strip());
  }

  /** "Mortality" can also name a cause or a percentage, so it must be seen to hold yes and no. */
  Column deaths() {
    return deaths(columns.end(Role.DIED).or(columns.start(Role.DIED)));
  }

  Column deaths(Column died) {
    boolean yesOrNo =
        !died.isPresent()
            || !anyRow(
                row ->
                    !row.isMissing(died)
                        && !Vocabulary.isYes(row.text(died))
                        && !Vocabulary.isNo(row.text(died))
                        && words.word(row.text(died)).isEmpty());
    return yesOrNo || columns.isStated(Role.DIED) ? columns.use("died", died) : Column.ABSENT;
  }

  /** The sizes in some columns, any of which may name the unit for all. */
  List<SizeColumn> sizes(List<Column> lengths, List<Column> widths) {
    String unit =
        lengths.stream()
            .map(column -> Heading.of(column).unit())
            .filter(named -> !named.isEmpty())
            .findFirst()
            .orElse("");
    List<SizeColumn> sizes =
        IntStream.range(0, lengths.size())
            .mapToObj(i -> SizeColumn.of(lengths.get(i), widths.get(i), options.unit(), unit))
            .toList();
    if (sizes.stream().filter(SizeColumn::isPresent).map(SizeColumn::unit).distinct().count() > 1) {
      throw new InputException(
          columns.table().file(),
          "its columns of sizes are in different units",
          "Convert them to one, or choose others with --column size=NAME and --column"
              + " size_next=NAME");
    }
    sizes.stream()
        .filter(SizeColumn::isPresent)
        .map(SizeColumn::explanation)
        .distinct()
        .forEach(this::note);
    return sizes;
  }

  void warn(String sentence) {
    warnings.add(new Contradiction(sentence, List.of()));
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void odd(Oddity oddity, Row row) {
    oddities.computeIfAbsent(oddity, unused -> new LineTally()).add(row.line());
  }

  List<String> account() {
    return Stream.of(columns.table().notes(), columns.account(), notes)
        .flatMap(List::stream)
        .toList();
  }

  List<Contradiction> contradictions() {
    return Stream.concat(
            oddities.entrySet().stream().map(odd -> odd.getKey().in(odd.getValue())),
            warnings.stream())
        .toList();
  }

  private boolean isWanted(Row row, Column first) {
    if (isSummary(row.text(first)) || isSummary(row.text(colony))) {
      odd(Oddity.SUMMARY, row);
      return false;
    }
    return conditions.isEmpty() || conditions.stream().allMatch(condition -> condition.test(row));
  }

  private static boolean isSummary(String cell) {
    return cell.length() >= 3
        && cell.length() <= "grand total:".length()
        && Character.isLetter(cell.charAt(0))
        && SUMMARIES.contains(cell.toLowerCase(Locale.ROOT).replace(":", ""));
  }

  private Predicate<Row> condition(String typed) {
    Matcher parts = CONDITION.matcher(typed);
    if (!parts.matches()) {
      throw new InputException(
          "--where "
              + typed
              + " is not a condition. Write it as in --where era=present or --where 'plot!=A,B'.");
    }
    Column column = columns.use("where", named(parts.group(1)));
    List<String> values =
        Stream.concat(Stream.of(parts.group(3)), Arrays.stream(parts.group(3).split(",", -1)))
            .map(String::strip)
            .toList();
    Predicate<Row> listed = row -> values.stream().anyMatch(row.text(column)::equalsIgnoreCase);
    for (String value : values.subList(1, values.size())) {
      if (!anyRow(
          row ->
              row.text(column).equalsIgnoreCase(value)
                  || row.text(column).equalsIgnoreCase(values.get(0)))) {
        List<String> known =
            columns.table().rows().stream()
                .map(row -> row.text(column))
                .distinct()
                .limit(SAMPLE_ROWS)
                .toList();
        throw new InputException(
            columns.table().file(),
            "no row has \"" + value + "\" in the column " + column.name(),
            "Correct --where; the nearest value is \""
                + Spelling.nearest(value, known).orElse("")
                + "\"");
      }
    }
    note("Only rows where " + typed + " are read.");
    return parts.group(2).equals("!=") ? listed.negate() : listed;
  }

  private BiFunction<Row, String, String> groupPart(String name) {
    boolean isColumn = columns.table().column(name).isPresent() && !options.by().isEmpty();
    if (!isColumn && name.equalsIgnoreCase("period")) {
      return (row, period) -> period;
    }
    if (!isColumn && name.equalsIgnoreCase("none")) {
      return (row, period) -> "";
    }
    Column column = options.by().isEmpty() ? taxon : columns.use("by", named(name));
    return (row, period) -> row.name(column);
  }

  /** A column by its own name, or else by its role. */
  private Column named(String name) {
    Column column = columns.table().column(name).or(columns.byRole(name));
    return column.isPresent() ? column : columns.table().require(name);
  }
}
