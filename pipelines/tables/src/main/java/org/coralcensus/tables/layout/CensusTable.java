package org.coralcensus.tables.layout;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.tables.grid.Table;

/**
 * Anyone's census table as transitions.
 *
 * @param columns the names of all of its columns
 * @param account how the table was read, in sentences
 */
public record CensusTable(
    List<Transition> transitions,
    TableLayout layout,
    SizeUnit unit,
    List<String> columns,
    List<String> account,
    List<Contradiction> contradictions) {
  public CensusTable {
    transitions = List.copyOf(transitions);
    account = List.copyOf(account);
    contradictions = List.copyOf(contradictions);
  }

  public static CensusTable read(Path file, LayoutOptions options) {
    return new LayoutReader(
            new Reading(
                RepeatedColumns.resolved(Table.read(file, options.table()), options), options))
        .read();
  }

  /** The account and then the contradictions, for printing. */
  public List<String> sentences() {
    return Stream.concat(account.stream(), contradictions.stream().map(Contradiction::sentence))
        .toList();
  }
}
