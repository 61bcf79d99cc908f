package org.coralcensus.tables.layout;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.imaging.InputException;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.TableDate;
import org.jspecify.annotations.Nullable;

/** Reads tables in which a row holds a colony at both ends of an interval. */
final class TransitionRows {
  private record Interval(String period, @Nullable LocalDate start, double years) {}

  private final Reading reading;
  private final DetailColumns details;
  private final SizeColumn size;
  private final SizeColumn sizeNext;
  private final Function<Row, List<TableSurvey>> surveys;
  private final Column survived;
  private final Column died;
  private final Column fate;
  private final Column recruit;
  private final Column notes;
  private final Column notesNext;
  private final Column flags;
  private final Column trusted;
  private final Column circularity;
  private final Column length;
  private final double lengthsPerYear;
  private final boolean statesFates;
  private final boolean marksNewColoniesAlive;
  private final Map<List<TableSurvey>, Interval> intervals = new HashMap<>();
  private String latestColony = "";

  /** {@code surveys} gives a row's first and second survey. */
  TransitionRows(
      Reading reading,
      List<SizeColumn> sizes,
      Function<Row, List<TableSurvey>> surveys,
      Column statusNext,
      DetailColumns details) {
    this.details = details;
    this.reading = reading;
    this.surveys = surveys;
    Columns columns = reading.columns;
    size = sizes.get(0);
    sizeNext = sizes.get(1);
    survived = columns.use("survived", columns.end(Role.SURVIVED).or(columns.start(Role.SURVIVED)));
    died = survived.isPresent() ? Column.ABSENT : reading.deaths();
    fate =
        columns.use(
            "fate",
            statusNext
                .or(columns.start(Role.FATE))
                .or(columns.end(Role.FATE))
                .or(columns.end(Role.STATUS))
                .or(columns.start(Role.STATUS)));
    statesFates = survived.isPresent() || died.isPresent() || fate.isPresent();
    notesNext = statesFates ? Column.ABSENT : columns.useEnd(Role.NOTES);
    notes = notesNext.isPresent() ? columns.use(Role.NOTES) : Column.ABSENT;
    recruit = columns.use(Role.RECRUIT);
    flags = columns.use(Role.FLAGS);
    trusted = columns.use(Role.TRUSTED);
    circularity = columns.use(Role.CIRCULARITY);
    Column years = columns.start(Role.YEARS);
    Column days = columns.start(Role.DAYS);
    length =
        columns.use(
            years.isPresent() ? "years" : days.isPresent() ? "days" : "months",
            years.or(days).or(columns.start(Role.MONTHS)));
    lengthsPerYear = years.isPresent() ? 1 : days.isPresent() ? TableDate.DAYS_PER_YEAR : 12;
    marksNewColoniesAlive =
        survived.isPresent()
            && reading.anyRow(
                row -> row.isMissing(size.column()) && Vocabulary.isYes(row.text(survived)));
  }

  List<Transition> read() {
    if (!statesFates && !sizeNext.isPresent()) {
      throw new InputException(
          reading.columns.table().file(),
          "has one size for each colony, but no next size, fate or date",
          "Map them with --column size_next=NAME, survived=NAME or date=NAME. Its columns are: "
              + reading.columns.table().columnNames());
    }
    if (!statesFates) {
      reading.note(
          "No column gives fates, so an empty or zero next size is a death, and an empty or zero"
              + " first size a recruit.");
    }
    List<Row> rows = reading.rows();
    List<Transition> transitions = new ArrayList<>(rows.size());
    var seen = new Fingerprints(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Transition read = transition(row);
      if (!read.colony().isEmpty()) {
        seen.set(
            i,
            read.date() == null ? 0 : read.date().toEpochDay(),
            row.label(reading.taxon),
            read.site(),
            read.plot(),
            read.colony(),
            read.period());
      }
      if (read.years() <= 0) {
        reading.odd(Oddity.NO_INTERVAL, row);
      } else if (read.outcome() == Outcome.UNKNOWN
          && Double.isNaN(read.size())
          && !(sizeNext.read(row, reading.words).size() > 0)) {
        reading.odd(Oddity.NOTHING, row);
      } else {
        transitions.add(read);
      }
    }
    seen.repeats().stream().forEach(i -> reading.odd(Oddity.REPEATED_ID, rows.get(i)));
    return transitions;
  }

  private Transition transition(Row row) {
    SizeColumn.Cell first = size.read(row, reading.words);
    SizeColumn.Cell next = sizeNext.read(row, reading.words);
    boolean unseenAtFirst =
        first.word() == StatedFate.UNSEEN || reading.words.remark(row, notes) == StatedFate.UNSEEN;
    double firstSize = first.size() > 0 && !unseenAtFirst ? first.size() : Double.NaN;
    StatedFate word = word(row, next);
    StatedFate life =
        died.isPresent() ? reading.words.death(row, died) : reading.words.fate(row, survived);
    word =
        word == StatedFate.BLANK && life != StatedFate.ALIVE && life != StatedFate.DEAD
            ? life
            : word;
    if (statesFates
        && word == StatedFate.BLANK
        && life == StatedFate.BLANK
        && (firstSize > 0 || marksNewColoniesAlive)) {
      reading.odd(Oddity.NO_FATE, row);
    }
    Outcome outcome =
        firstSize > 0
            ? ofResident(row, word, life, next.size())
            : ofNewcomer(row, word, life, next.size(), unseenAtFirst);
    boolean measured = next.size() > 0 && outcome != Outcome.DIED && outcome != Outcome.UNKNOWN;
    boolean doubted =
        word == StatedFate.FUSED
            || word == StatedFate.UNSEEN
            || Vocabulary.isFlag(row, flags)
            || Vocabulary.isNo(row.text(trusted));
    Interval interval = intervals.computeIfAbsent(surveys.apply(row), TransitionRows::interval);
    double years = row.number(length) / lengthsPerYear;
    return new Transition(
        reading.group(row, interval.period),
        reading.label(row, reading.site),
        reading.label(row, reading.plot),
        colony(row),
        interval.period,
        interval.start,
        Double.isNaN(years) ? interval.years : years,
        firstSize,
        measured ? next.size() : Double.NaN,
        outcome,
        !doubted,
        row.number(circularity),
        new TransitionDetails(
                details.covariates(row),
                details.atStart(row),
                details.atEnd(row),
                word == StatedFate.FUSED,
                outcome == Outcome.UNKNOWN && firstSize > 0 && details.isUnaligned(row))
            .compact());
  }

  /** A colony's rows usually follow each other, and then share one copy of its id. */
  private String colony(Row row) {
    String id = row.label(reading.colony);
    latestColony = id.equals(latestColony) ? latestColony : id;
    return latestColony;
  }

  private StatedFate word(Row row, SizeColumn.Cell next) {
    StatedFate marked =
        Vocabulary.isYes(row.text(recruit)) && !(size.read(row, reading.words).size() > 0)
            ? StatedFate.RECRUIT
            : StatedFate.BLANK;
    for (StatedFate word :
        new StatedFate[] {
          marked, reading.words.fate(row, fate), next.word(), reading.words.remark(row, notesNext)
        }) {
      if (word != StatedFate.BLANK) {
        return word;
      }
    }
    return StatedFate.BLANK;
  }

  /** A colony that has a first size. */
  private Outcome ofResident(Row row, StatedFate word, StatedFate life, double next) {
    boolean alive = life == StatedFate.ALIVE || word.isSurvivor() || word.isNew();
    boolean dead = life == StatedFate.DEAD || word == StatedFate.DEAD;
    if (alive && dead) {
      reading.odd(Oddity.FATES_DISAGREE, row);
      return Outcome.UNKNOWN;
    }
    if (word == StatedFate.UNSEEN && !alive) {
      return Outcome.UNKNOWN;
    }
    if (dead) {
      if (next > 0) {
        reading.odd(Oddity.DEAD_WITH_SIZE, row);
      }
      return Outcome.DIED;
    }
    if (word.isNew() || (alive && next == 0 && word != StatedFate.FUSED)) {
      reading.odd(word.isNew() ? Oddity.RECRUIT_WITH_SIZE : Oddity.ALIVE_WITH_ZERO, row);
    }
    if (alive || next > 0) {
      return Outcome.SURVIVED;
    }
    return statesFates ? Outcome.UNKNOWN : Outcome.DIED;
  }

  /** A colony that has no first size, because it is new or because it was not measured. */
  private Outcome ofNewcomer(
      Row row, StatedFate word, StatedFate life, double next, boolean unseenAtFirst) {
    if (word.isNew()) {
      return word == StatedFate.RECRUIT ? Outcome.RECRUIT : Outcome.ARRIVAL;
    }
    if (word == StatedFate.DEAD || life == StatedFate.DEAD) {
      if (next > 0) {
        reading.odd(Oddity.DEAD_WITH_SIZE, row);
      }
      return Outcome.DIED;
    }
    // A status of "alive" says no more of a new colony than its size does.
    boolean wasThere =
        word == StatedFate.FUSED
            || (word == StatedFate.ALIVE && !Vocabulary.isPlainlyAlive(row.text(fate)));
    if (wasThere || (word == StatedFate.UNSEEN && life == StatedFate.ALIVE)) {
      return Outcome.SURVIVED;
    }
    boolean withheld =
        word == StatedFate.UNSEEN
            || unseenAtFirst
            || (marksNewColoniesAlive && life == StatedFate.BLANK);
    return next > 0 && !withheld ? Outcome.RECRUIT : Outcome.UNKNOWN;
  }

  private static Interval interval(List<TableSurvey> ends) {
    TableSurvey from = ends.get(0);
    String period = from.periodUntil(ends.get(1));
    List<TableDate> range = from.date() == null ? SurveyColumns.yearRange(period) : List.of();
    return range.isEmpty()
        ? new Interval(period, from.day(), from.yearsUntil(ends.get(1)))
        : new Interval(period, range.get(0).day(), range.get(0).yearsUntil(range.get(1)));
  }
}
