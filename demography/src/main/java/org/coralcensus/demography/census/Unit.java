package org.coralcensus.demography.census;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.coralcensus.demography.estimate.Clusters;

/** What the bootstrap draws. Rows of one colony, or of one plot, are not independent. */
public enum Unit {
  COLONY,
  PLOT;

  private record Key(String site, String plot, String colony) {}

  /** Equal for rows of the same unit, and empty for a row that names no colony. */
  public Optional<Object> keyOf(Transition row) {
    if (this == PLOT) {
      return Optional.of(new Key(row.site(), row.plot(), ""));
    }
    return row.colony().isEmpty()
        ? Optional.empty()
        : Optional.of(new Key(row.site(), row.plot(), row.colony()));
  }

  public <T> Clusters<T> gather(List<T> rows, Function<T, Transition> source) {
    return Clusters.by(rows, row -> keyOf(source.apply(row)));
  }
}
