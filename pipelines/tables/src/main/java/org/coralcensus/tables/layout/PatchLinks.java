package org.coralcensus.tables.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.jgrapht.alg.util.UnionFind;

/**
 * Makes colonies of patches that list their ids in the survey before or after. Patches that are
 * joined by links in either direction are one colony.
 */
final class PatchLinks {
  private static final Pattern BETWEEN_IDS = Pattern.compile("[,;|+/&\\s]+");
  private static final Set<String> NO_LINK = Set.of("", "-1", "-9", "-99", "-999", "-9999");

  private record PatchId(int survey, String id) {}

  private final Reading reading;
  private final Column before;
  private final Column after;
  private final Column patch;

  PatchLinks(Reading reading) {
    this.reading = reading;
    Columns columns = reading.columns;
    before = columns.isStated(Role.LINK) ? columns.use(Role.LINK) : Column.ABSENT;
    after = columns.isStatedForEnd(Role.LINK) ? columns.useEnd(Role.LINK) : Column.ABSENT;
    patch = isPresent() ? columns.use(Role.PATCH).or(reading.colony) : Column.ABSENT;
    if (isPresent() && !patch.isPresent()) {
      throw new InputException(
          columns.table().file(),
          "has no ids of patches for its links to name",
          "Map them with --column patch=NAME");
    }
  }

  boolean isPresent() {
    return before.isPresent() || after.isPresent();
  }

  /** The ids that links name. Absent without links. */
  Column patch() {
    return patch;
  }

  /** Each row's colony, which is named after its first patch in the table. */
  Function<Row, String> colonies(List<ColonyEntry> entries) {
    boolean idsRestartInEachPlot =
        entries.stream()
                .map(entry -> List.of(entry.row().label(reading.site), entry.survey(), id(entry)))
                .distinct()
                .count()
            < entries.size();
    Map<Row, String> colonies = new HashMap<>();
    entries.stream()
        .collect(
            Collectors.groupingBy(
                entry ->
                    List.of(
                        entry.row().label(reading.site),
                        idsRestartInEachPlot ? entry.row().label(reading.plot) : "")))
        .values()
        .forEach(place -> join(place, colonies));
    return row -> Objects.requireNonNull(colonies.get(row));
  }

  private void join(List<ColonyEntry> entries, Map<Row, String> colonies) {
    Schedule schedule = scheduleOf(entries);
    Function<ColonyEntry, PatchId> idOf =
        entry -> new PatchId(schedule.placeOf(entry.survey()), id(entry));
    Set<PatchId> all = entries.stream().map(idOf).collect(Collectors.toSet());
    var joined = new UnionFind<>(all);
    for (ColonyEntry entry : entries) {
      PatchId own = idOf.apply(entry);
      for (int step : new int[] {-1, 1}) {
        for (String id : ids(entry.row(), step < 0 ? before : after)) {
          // A plot may have been left out of some of its site's surveys.
          IntStream.iterate(
                  own.survey + step,
                  survey -> survey >= 0 && survey < schedule.surveys().size(),
                  survey -> survey + step)
              .mapToObj(survey -> new PatchId(survey, id))
              .filter(all::contains)
              .findFirst()
              .ifPresentOrElse(
                  other -> joined.union(own, other),
                  () -> reading.odd(Oddity.BROKEN_LINK, entry.row()));
        }
      }
    }
    Map<PatchId, String> names = new HashMap<>();
    for (ColonyEntry entry : entries) {
      colonies.put(
          entry.row(),
          names.computeIfAbsent(
              joined.find(idOf.apply(entry)), colony -> id(entry) + " line " + entry.row().line()));
    }
  }

  private Schedule scheduleOf(List<ColonyEntry> entries) {
    Map<String, Integer> numbers = new HashMap<>();
    Map<TableSurvey, BitSet> seen = new LinkedHashMap<>();
    for (ColonyEntry entry : entries) {
      numbers.putIfAbsent(id(entry), numbers.size());
      seen.computeIfAbsent(entry.survey(), survey -> new BitSet())
          .set(numbers.getOrDefault(id(entry), 0));
    }
    return new Schedule(seen);
  }

  private String id(ColonyEntry entry) {
    return whole(entry.row().label(patch));
  }

  private static List<String> ids(Row row, Column links) {
    return BETWEEN_IDS
        .splitAsStream(row.label(links))
        .map(PatchLinks::whole)
        .filter(id -> !NO_LINK.contains(id))
        .toList();
  }

  /** A column of numbers with gaps is often saved with decimals. */
  private static String whole(String id) {
    return id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
  }
}
