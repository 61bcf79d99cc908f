package org.coralcensus.tables.layout;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;

/** Reads tables with one row per colony and a column for each survey. */
final class WideRows {
  /** One survey's columns. */
  record Visit(
      SizeColumn size,
      TableSurvey named,
      Column date,
      Column status,
      Column died,
      DetailColumns details) {
    static Visit of(Reading reading, Columns.Surveyed column, SizeColumn size) {
      Columns columns = reading.columns;
      SurveyMark mark = column.mark();
      boolean selfExplaining = mark.date().isPresent() && !mark.couldBeShortYear();
      var named =
          new TableSurvey(
              selfExplaining ? "" : column.heading().column().name(), mark.date().orElse(null));
      Column status =
          columns
              .at(Role.STATUS, mark)
              .or(columns.at(Role.FATE, mark))
              .or(columns.at(Role.SURVIVED, mark));
      return new Visit(
          size,
          named,
          columns.at(Role.DATE, mark).or(columns.at(Role.YEAR, mark)),
          status,
          status.isPresent() ? Column.ABSENT : reading.deaths(columns.at(Role.DIED, mark)),
          new DetailColumns(reading, Optional.of(mark)));
    }

    TableSurvey survey(Row row) {
      return row.isMissing(date)
          ? named
          : new TableSurvey(named.label(), row.date(date).orElseThrow());
    }
  }

  private final Reading reading;
  private final List<Visit> visits;

  WideRows(Reading reading, List<Visit> visits) {
    this.reading = reading;
    this.visits = visits;
  }

  List<Transition> read() {
    Column flags = reading.columns.use(Role.FLAGS);
    Map<List<String>, BitSet> surveyed = new HashMap<>();
    boolean explicit =
        visits.stream().anyMatch(visit -> visit.status.isPresent() || visit.died.isPresent());
    for (Row row : reading.rows()) {
      BitSet withEntries = surveyed.computeIfAbsent(place(row), place -> new BitSet());
      for (int i = 0; i < visits.size(); i++) {
        StatedFate state = sighting(row, visits.get(i)).state();
        explicit |= state == StatedFate.DEAD;
        withEntries.set(i, withEntries.get(i) || state != StatedFate.BLANK);
      }
    }
    var histories = new Histories(reading, explicit, false);
    Set<List<String>> seen = new HashSet<>();
    for (Row row : reading.rows()) {
      String id = row.label(reading.colony);
      boolean repeated =
          !id.isEmpty()
              && !seen.add(
                  List.of(
                      row.label(reading.site),
                      row.label(reading.plot),
                      row.label(reading.taxon),
                      id));
      if (repeated) {
        reading.odd(Oddity.REPEATED_COLONY, row);
      }
      BitSet withEntries = surveyed.getOrDefault(place(row), new BitSet());
      boolean trusted = !Vocabulary.isFlag(row, flags);
      // An empty cell before a colony's first size is the usual way to show a recruit.
      List<ColonyEntry> sightings =
          withEntries.stream()
              .mapToObj(
                  i -> sighting(row, visits.get(i)).with(StatedFate.BLANK, trusted, Double.NaN))
              .toList();
      if (withEntries.length() < visits.size()
          && !sightings.isEmpty()
          && sightings.get(sightings.size() - 1).isAlive()) {
        reading.odd(Oddity.UNSURVEYED, row);
      }
      histories.add(
          id.isEmpty() || repeated ? (id + " line " + row.line()).strip() : id,
          sightings.stream().map(ColonyEntry::survey).toList(),
          sightings.stream()
              .map(sighting -> sighting.state() == StatedFate.BLANK ? null : sighting)
              .toArray(ColonyEntry[]::new));
    }
    return histories.transitions();
  }

  private ColonyEntry sighting(Row row, Visit visit) {
    return ColonyEntry.of(
        row,
        visit.survey(row),
        visit.size.read(row, reading.words),
        visit.died.isPresent()
            ? reading.words.death(row, visit.died)
            : reading.words.fate(row, visit.status),
        reading,
        visit.details);
  }

  private List<String> place(Row row) {
    return List.of(row.label(reading.site), row.label(reading.plot));
  }
}
