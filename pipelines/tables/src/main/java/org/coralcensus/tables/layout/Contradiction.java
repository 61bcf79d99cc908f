package org.coralcensus.tables.layout;

import java.util.List;

/** Something odd in a table, with the lines that show it, if any, and how it was handled. */
public record Contradiction(String sentence, List<Integer> lines) {
  public Contradiction {
    lines = List.copyOf(lines);
  }
}
