package org.coralcensus.tables.layout;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.jspecify.annotations.Nullable;

/** Reads tables with one row for each colony, or each of its patches, at each survey. */
final class LongRows {
  /** Above this share of ids in several plots or taxa, the ids start anew in each. */
  private static final double FEW = 0.05;

  private record Place(String site, String plot) {}

  private record Identity(String site, String part, String colony) {}

  private final Reading reading;
  private final SizeColumn size;
  private final DetailColumns details;
  private final PatchLinks links;
  private final SurveyColumns when;
  private final boolean patches;
  private final Column status;
  private final Column died;
  private final Column fate;
  private final Column recruit;
  private final Column flags;
  private final Column trusted;
  private final Column circularity;
  private final Map<TableSurvey, TableSurvey> surveys = new HashMap<>();

  LongRows(Reading reading, SizeColumn size, boolean patches) {
    this.reading = reading;
    this.size = size;
    Columns columns = reading.columns;
    links = new PatchLinks(reading);
    this.patches = patches || links.isPresent();
    details = new DetailColumns(reading, Optional.empty());
    when = SurveyColumns.atStart(columns);
    status = columns.use("status", columns.start(Role.STATUS).or(columns.start(Role.SURVIVED)));
    died = status.isPresent() ? Column.ABSENT : reading.deaths();
    fate = columns.use(Role.FATE);
    recruit = columns.use(Role.RECRUIT);
    flags = columns.use(Role.FLAGS);
    trusted = columns.use(Role.TRUSTED);
    circularity = columns.use(Role.CIRCULARITY);
  }

  List<Transition> read() {
    if (!(reading.colony.isPresent() || links.isPresent()) || !when.isPresent()) {
      throw new InputException(
          reading.columns.table().file(),
          "has no " + (when.isPresent() ? "colony ids" : "dates") + " by which to follow colonies",
          "Map them with --column colony=NAME and --column date=NAME. Its columns are: "
              + reading.columns.table().columnNames());
    }
    if (!links.isPresent() && !reading.anyRow(row -> !row.label(reading.colony).isEmpty())) {
      throw new InputException(
          reading.columns.table().file(),
          "its column " + reading.colony.name() + " is empty, so no colony can be followed",
          "Map another with --column colony=NAME. If columns list each patch's ids in the survey before and after, map them with --column link=NAME and --column link_next=NAME");
    }
    List<ColonyEntry> sightings = sightings();
    Function<Row, String> colonyOf =
        links.isPresent() ? links.colonies(sightings) : row -> row.label(reading.colony);
    boolean byPlot = !coloniesChangePlots(sightings, colonyOf);
    boolean byTaxon =
        !links.isPresent()
            && shareWithSeveral(sightings, colonyOf, reading.taxon, byPlot, true) > FEW;
    Map<Place, Map<Identity, List<ColonyEntry>>> places = new LinkedHashMap<>();
    for (ColonyEntry sighting : sightings) {
      Row row = sighting.row();
      var place =
          new Place(
              reading.label(row, reading.site), byPlot ? reading.label(row, reading.plot) : "");
      var identity =
          new Identity("", byTaxon ? reading.label(row, reading.taxon) : "", colonyOf.apply(row));
      places
          .computeIfAbsent(place, key -> new LinkedHashMap<>())
          .computeIfAbsent(identity, key -> new ArrayList<>(4))
          .add(sighting);
    }
    boolean explicit =
        status.isPresent()
            || died.isPresent()
            || sightings.stream().anyMatch(sighting -> sighting.state() == StatedFate.DEAD);
    var histories =
        new Histories(
            reading, explicit, sightings.stream().anyMatch(sighting -> sighting.fate().isNew()));
    places.values().forEach(colonies -> follow(colonies, histories));
    if (histories.transitions().isEmpty()) {
      throw new InputException(
          reading.columns.table().file(),
          "has no plot with two surveys",
          "Add a later survey, or map the right column with --column date=NAME");
    }
    return histories.transitions();
  }

  private List<ColonyEntry> sightings() {
    List<ColonyEntry> sightings = new ArrayList<>();
    for (Row row : reading.rows()) {
      TableSurvey survey = surveys.computeIfAbsent(when.read(row), Function.identity());
      if (row.label(links.patch().or(reading.colony)).isEmpty()) {
        reading.odd(Oddity.NO_ID, row);
      } else if (survey.date() == null && survey.label().isEmpty()) {
        reading.odd(Oddity.NO_TIME, row);
      } else {
        StatedFate how =
            Vocabulary.isYes(row.text(recruit))
                ? StatedFate.RECRUIT
                : reading.words.fate(row, fate);
        StatedFate state =
            died.isPresent() ? reading.words.death(row, died) : reading.words.fate(row, status);
        boolean believed = !Vocabulary.isFlag(row, flags) && !Vocabulary.isNo(row.text(trusted));
        StatedFate said = status.isPresent() || died.isPresent() ? state : how;
        ColonyEntry entry =
            ColonyEntry.of(row, survey, size.read(row, reading.words), said, reading, details)
                .with(how, believed, row.number(circularity));
        sightings.add(patches ? entry.asPatch() : entry);
      }
    }
    return sightings;
  }

  /** Where a few ids turn up in another plot in another year, plots are only parts of a site. */
  private boolean coloniesChangePlots(List<ColonyEntry> sightings, Function<Row, String> colonyOf) {
    double movers = shareWithSeveral(sightings, colonyOf, reading.plot, false, false);
    boolean change =
        movers > 0
            && (links.isPresent()
                || (movers <= FEW
                    && shareWithSeveral(sightings, colonyOf, reading.plot, false, true) == 0));
    if (change) {
      reading.note(
          "A few colonies change their "
              + reading.plot.name()
              + ", so ids and surveys are taken to belong to the whole site.");
    }
    return change;
  }

  /** The share of ids that have several values in a column, either ever or within one year. */
  private double shareWithSeveral(
      List<ColonyEntry> sightings,
      Function<Row, String> colonyOf,
      Column column,
      boolean byPlot,
      boolean atOnce) {
    if (sightings.stream().map(sighting -> sighting.row().label(column)).distinct().limit(2).count()
        < 2) {
      return 0;
    }
    Map<Identity, ColonyEntry> latest = new HashMap<>();
    Set<Identity> several = new HashSet<>();
    List<ColonyEntry> ordered =
        atOnce
            ? sightings.stream().sorted(Comparator.comparing(LongRows::year)).toList()
            : sightings;
    for (ColonyEntry sighting : ordered) {
      Row row = sighting.row();
      var identity =
          new Identity(
              reading.label(row, reading.site),
              byPlot ? reading.label(row, reading.plot) : "",
              colonyOf.apply(row));
      ColonyEntry earlier = latest.put(identity, sighting);
      if (earlier != null
          && !earlier.row().label(column).equals(row.label(column))
          && (!atOnce || year(earlier).equals(year(sighting)))) {
        several.add(identity);
      }
    }
    return (double) several.size() / Math.max(1, latest.size());
  }

  private static String year(ColonyEntry sighting) {
    LocalDate day = sighting.survey().day();
    return day == null ? sighting.survey().label() : Integer.toString(day.getYear());
  }

  private void follow(Map<Identity, List<ColonyEntry>> colonies, Histories histories) {
    Map<TableSurvey, BitSet> seen = new LinkedHashMap<>();
    List<List<ColonyEntry>> lists = new ArrayList<>(colonies.values());
    // In the table's order, which is all that orders labels without numbers.
    lists.stream()
        .flatMap(List::stream)
        .filter(sighting -> sighting.state() != StatedFate.BLANK)
        .sorted(Comparator.comparingInt(sighting -> sighting.row().line()))
        .forEach(sighting -> seen.computeIfAbsent(sighting.survey(), survey -> new BitSet()));
    for (int i = 0; i < lists.size(); i++) {
      for (ColonyEntry sighting : lists.get(i)) {
        BitSet present = seen.get(sighting.survey());
        if (present != null) {
          present.set(i);
        }
      }
    }
    var schedule = new Schedule(seen);
    colonies.forEach(
        (identity, sightings) -> {
          @Nullable ColonyEntry[] bySurvey = new ColonyEntry[schedule.surveys().size()];
          for (ColonyEntry sighting : sightings) {
            int place = schedule.placeOf(sighting.survey());
            if (place < 0) {
              reading.odd(Oddity.UNSURVEYED, sighting.row());
            } else {
              bySurvey[place] = together(bySurvey[place], sighting);
            }
          }
          histories.add(identity.colony, schedule.surveys(), bySurvey);
        });
  }

  private ColonyEntry together(@Nullable ColonyEntry earlier, ColonyEntry later) {
    if (earlier == null) {
      return later;
    }
    if (!patches
        && Double.compare(earlier.size(), later.size()) == 0
        && earlier.state() == later.state()) {
      reading.odd(Oddity.DUPLICATE, later.row());
      return earlier;
    }
    if (!patches) {
      reading.odd(Oddity.REPEATED_SIGHTING, later.row());
    }
    return earlier.and(later, size.unit().isArea());
  }
}
