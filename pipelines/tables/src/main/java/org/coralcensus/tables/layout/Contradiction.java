package org.coralcensus.tables.layout;

import java.util.List;

/** Rows that disagree with themselves or each other, and the rule by which they were handled. */
public record Contradiction(String sentence, List<Integer> lines) {
  public Contradiction {
    lines = List.copyOf(lines);
  }
}
