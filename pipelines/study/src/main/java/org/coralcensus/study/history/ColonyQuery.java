package org.coralcensus.study.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.tracking.census.Fate;

/**
 * Which colony histories to show, and in what order.
 *
 * @param id any part of an id, in any case. A whole id finds only that colony
 * @param leastChange 2 for colonies that at least doubled or halved between two surveys; 1 for all
 */
public record ColonyQuery(
    String id,
    Optional<String> taxon,
    Optional<Fate> fate,
    double leastChange,
    boolean onlyDoubtful,
    Order order) {

  /** Colonies that an order cannot tell apart stay in the order of plots and ids. */
  public enum Order {
    PLOT_AND_ID,
    GREATEST_GAIN,
    GREATEST_LOSS,
    LARGEST,
    DOUBT,
    TAXON,
    LAST_FATE
  }

  public List<ColonyHistory> apply(List<ColonyHistory> all) {
    String text = id.strip().toLowerCase(Locale.ROOT);
    List<ColonyHistory> exact =
        all.stream().filter(colony -> colony.id().equalsIgnoreCase(text)).toList();
    return (exact.isEmpty() ? all : exact)
        .stream()
            .filter(colony -> colony.id().toLowerCase(Locale.ROOT).contains(text))
            .filter(colony -> taxon.map(colony.taxon()::equals).orElse(true))
            .filter(colony -> fate.map(wanted -> colony.fates().contains(wanted)).orElse(true))
            .filter(colony -> Math.max(changeOf(colony), 1 / changeOf(colony)) >= leastChange)
            .filter(colony -> !onlyDoubtful || !colony.doubts().isEmpty())
            .sorted(comparator())
            .toList();
  }

  private Comparator<ColonyHistory> comparator() {
    return switch (order) {
      case PLOT_AND_ID -> Comparator.comparingInt(any -> 0);
      case GREATEST_GAIN -> Comparator.comparingDouble(colony -> -changeOf(colony));
      case GREATEST_LOSS -> Comparator.comparingDouble(ColonyQuery::changeOf);
      case LARGEST -> Comparator.comparingDouble(colony -> -colony.areaCm2().orElse(0));
      case DOUBT -> Comparator.comparingInt(colony -> -colony.doubts().size());
      case TAXON -> Comparator.comparing(ColonyHistory::taxon);
      case LAST_FATE ->
          Comparator.comparing(
              colony ->
                  colony
                      .stages()
                      .get(colony.stages().size() - 1)
                      .fate()
                      .map(Fate::label)
                      .orElse(""));
    };
  }

  private static double changeOf(ColonyHistory colony) {
    return colony.greatestChange().orElse(1);
  }
}
