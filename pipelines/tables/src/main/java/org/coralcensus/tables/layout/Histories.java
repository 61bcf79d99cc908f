package org.coralcensus.tables.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.coralcensus.demography.census.Measurement;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.tables.grid.Row;
import org.jspecify.annotations.Nullable;

/** Turns each colony's sightings over its plot's surveys into transitions. */
final class Histories {
  private final Reading reading;
  private final boolean silenceIsDeath;
  private final boolean statesFates;
  private final Map<List<TableSurvey>, String> periods = new HashMap<>();
  private final List<Transition> transitions = new ArrayList<>();

  /**
   * @param explicit whether the table has a way to say "dead", so that silence means "not seen"
   * @param statesFates whether the table says which colonies are new
   */
  Histories(Reading reading, boolean explicit, boolean statesFates) {
    this.reading = reading;
    this.silenceIsDeath = !explicit;
    this.statesFates = statesFates;
    reading.note(
        explicit
            ? "A colony is dead only where the table says so, by a word or a size of 0. Without an entry it was not seen."
            : "The table marks no deaths, so a colony that is missing from a survey of its plot, and never returns, has died.");
  }

  List<Transition> transitions() {
    return transitions;
  }

  /**
   * Adds one colony.
   *
   * @param sightings one for each of the surveys, or null where the table has none
   */
  void add(String colony, List<TableSurvey> surveys, @Nullable ColonyEntry[] sightings) {
    int[] alive = IntStream.range(0, sightings.length).filter(i -> isAlive(sightings[i])).toArray();
    if (alive.length == 0) {
      return;
    }
    int last = alive[alive.length - 1];
    ColonyEntry latest = Objects.requireNonNull(sightings[alive[0]]);
    var labels = new Labels(colony, latest.row());
    if (alive[0] > 0) {
      ColonyEntry before = sightings[alive[0] - 1];
      add(
          labels,
          latest,
          survey(before, surveys, alive[0] - 1),
          latest.survey(),
          null,
          latest,
          entry(before, latest));
    }
    for (int i = alive[0]; i + 1 < sightings.length; i++) {
      ColonyEntry from = sightings[i];
      ColonyEntry to = sightings[i + 1];
      latest = from != null && from.isAlive() ? from : latest;
      // Counting only those that turn up again as survivors would bias survival upward.
      boolean unseen = !isAlive(to) && !isAbsent(to);
      Outcome outcome = unseen ? Outcome.UNKNOWN : i < last ? Outcome.SURVIVED : Outcome.DIED;
      if (i < last && isAbsent(to)) {
        reading.odd(Oddity.RETURNED, (to == null ? latest : to).row());
      } else if (to != null && to.fate().isNew() && i < last) {
        reading.odd(Oddity.RECRUIT_WITH_SIZE, to.row());
      }
      // A colony that another absorbs lives on in it.
      boolean absorbed = to != null && to.fate() == StatedFate.FUSED;
      add(
          labels,
          latest,
          survey(from, surveys, i),
          survey(to, surveys, i + 1),
          from,
          to,
          absorbed ? Outcome.SURVIVED : outcome);
      if (i >= last || (absorbed && i + 1 == last && !isMeasured(to))) {
        return;
      }
    }
  }

  private record Labels(String colony, Row first) {}

  private void add(
      Labels labels,
      ColonyEntry latest,
      TableSurvey start,
      TableSurvey end,
      @Nullable ColonyEntry from,
      @Nullable ColonyEntry to,
      Outcome outcome) {
    if (start.yearsUntil(end) <= 0) {
      reading.odd(Oddity.NO_INTERVAL, latest.row());
      return;
    }
    String period = periods.computeIfAbsent(List.of(start, end), ends -> start.periodUntil(end));
    boolean trusted =
        (from == null || from.trusted())
            && (to == null || !to.isAlive() || to.trusted())
            && (to == null || to.fate() != StatedFate.FUSED);
    ColonyEntry described = from == null ? latest : from;
    var details =
        new TransitionDetails(
            described.details().covariates(described.row()),
            from == null ? Measurement.PLAIN : from.measurement(),
            to == null ? Measurement.PLAIN : to.measurement(),
            to != null && to.fate() == StatedFate.FUSED,
            outcome == Outcome.UNKNOWN
                && isMeasured(from)
                && to != null
                && to.details().isUnaligned(to.row()));
    transitions.add(
        new Transition(
            reading.group(latest.row(), period),
            reading.label(labels.first, reading.site),
            reading.label(labels.first, reading.plot),
            labels.colony,
            period,
            start.day(),
            start.yearsUntil(end),
            from == null ? Double.NaN : from.size(),
            to == null || outcome == Outcome.UNKNOWN ? Double.NaN : to.size(),
            outcome,
            trusted,
            from == null ? Double.NaN : from.circularity(),
            details.compact()));
  }

  /** A recruit needs an earlier look that did not find it. */
  private Outcome entry(@Nullable ColonyEntry before, ColonyEntry first) {
    if (first.fate().isNew()) {
      return first.fate() == StatedFate.RECRUIT ? Outcome.RECRUIT : Outcome.ARRIVAL;
    }
    boolean unseen = before != null && !isAbsent(before);
    return statesFates || unseen ? Outcome.UNKNOWN : Outcome.RECRUIT;
  }

  private boolean isAbsent(@Nullable ColonyEntry sighting) {
    return (sighting == null || sighting.state() == StatedFate.BLANK)
        ? silenceIsDeath
        : sighting.state() == StatedFate.DEAD;
  }

  private static boolean isAlive(@Nullable ColonyEntry sighting) {
    return sighting != null && sighting.isAlive();
  }

  private static boolean isMeasured(@Nullable ColonyEntry sighting) {
    return sighting != null && sighting.size() > 0;
  }

  /** A colony's own date is better than its plot's. */
  private static TableSurvey survey(
      @Nullable ColonyEntry sighting, List<TableSurvey> surveys, int index) {
    return sighting == null || sighting.survey().date() == null
        ? surveys.get(index)
        : sighting.survey();
  }
}
