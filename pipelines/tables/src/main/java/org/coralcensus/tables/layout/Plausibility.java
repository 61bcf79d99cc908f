package org.coralcensus.tables.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.coralcensus.demography.census.ColonyLimits;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Numbers;

/** Looks for the signs of a misread table, whatever its layout. */
final class Plausibility {
  /** With fewer, all may well die by chance: at even odds, 1 time in 32. */
  private static final int ENOUGH_COLONIES = 5;

  /** What one group, or one interval, holds. */
  private static final class Counts {
    final DoubleStream.Builder firstSizes = DoubleStream.builder();
    final DoubleStream.Builder recruitSizes = DoubleStream.builder();
    int survivors;
    int deaths;
    int newcomers;
  }

  private final List<Transition> rows;
  private final SizeUnit unit;
  private final Map<String, Counts> groups = new LinkedHashMap<>();
  private final Map<String, Counts> periods = new LinkedHashMap<>();
  private int impossibleSizes;

  Plausibility(List<Transition> rows, SizeUnit unit) {
    this.rows = rows;
    this.unit = unit;
    for (Transition row : rows) {
      Counts group = groups.computeIfAbsent(row.group(), name -> new Counts());
      Counts period = periods.computeIfAbsent(row.period(), name -> new Counts());
      if (row.size() > 0) {
        group.firstSizes.add(row.size());
      }
      if (row.outcome() == Outcome.RECRUIT && row.sizeNext() > 0) {
        group.recruitSizes.add(row.sizeNext());
      }
      period.survivors += row.outcome() == Outcome.SURVIVED ? 1 : 0;
      period.deaths += row.outcome() == Outcome.DIED ? 1 : 0;
      period.newcomers +=
          row.outcome() == Outcome.RECRUIT || row.outcome() == Outcome.ARRIVAL ? 1 : 0;
      impossibleSizes +=
          unit.isArea()
                  && (ColonyLimits.isImpossible(row.size())
                      || ColonyLimits.isImpossible(row.sizeNext()))
              ? 1
              : 0;
    }
  }

  List<String> lookAlikeGroups() {
    return groups.keySet().stream()
        .collect(Collectors.groupingBy(Column::keyOf, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(alike -> alike.size() > 1)
        .map(
            alike ->
                "These groups differ only in case or punctuation, and are kept apart: "
                    + String.join(", ", alike)
                    + ".")
        .toList();
  }

  List<String> warnings(boolean recruitsAreLimited) {
    List<String> warnings = new ArrayList<>();
    if (impossibleSizes > 0) {
      warnings.add(
          "In "
              + impossibleSizes
              + " of "
              + rows.size()
              + " transitions, an area is impossible for a colony ("
              + ColonyLimits.IN_WORDS
              + "). Check the unit, which --unit sets.");
    }
    if (ColonyLimits.areTooManyTaxa(groups.size(), colonies())) {
      warnings.add(
          "There are "
              + groups.size()
              + " groups, nearly as many as colonies. If their column holds names of colonies, map the right one with --column taxon=NAME, or give --by none.");
    }
    periods.forEach((period, counts) -> totalLoss(period, counts).ifPresent(warnings::add));
    if (!recruitsAreLimited) {
      largeRecruits().ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Counted only as far as it can matter. */
  private long colonies() {
    return rows.stream()
        .map(row -> Unit.COLONY.keyOf(row).orElseGet(Object::new))
        .distinct()
        .limit(2L * groups.size())
        .count();
  }

  private static Optional<String> totalLoss(String period, Counts counts) {
    if (counts.survivors > 0
        || counts.deaths == 0
        || counts.deaths + counts.newcomers < ENOUGH_COLONIES) {
      return Optional.empty();
    }
    String when = period.isEmpty() ? "" : " in " + period;
    return Optional.of(
        counts.newcomers > 0
            ? "No id occurs in two surveys"
                + when
                + ", so every colony counts as dead or new. Check that the ids name colonies, and were not given anew in each survey."
            : "Every colony died"
                + when
                + ". Check that the later survey was made, and that its sizes are in the table.");
  }

  /** An adult that was tagged late looks like a recruit, and inflates λ. */
  private Optional<String> largeRecruits() {
    long large = 0;
    double largest = 0;
    for (Counts group : groups.values()) {
      double[] recruits = group.recruitSizes.build().toArray();
      double median = new Median().evaluate(group.firstSizes.build().toArray());
      for (double size : recruits) {
        if (size > median) {
          large++;
          largest = Math.max(largest, size);
        }
      }
    }
    return large == 0
        ? Optional.empty()
        : Optional.of(
            "Recruits larger than the median first size of their group: "
                + large
                + ", up to "
                + (Numbers.significant(largest, 3) + " " + unit.label()).strip()
                + ". If they are adults that were tagged late, they inflate λ. Give --recruit-limit SIZE to count larger newcomers as arrivals.");
  }
}
