package org.coralcensus.tables.grid;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;

/** Counts the rows that share some fault, and remembers where they are. */
public final class LineTally {
  private static final int LISTED = 10;

  private final BitSet lines = new BitSet();

  public void add(int line) {
    lines.set(line);
  }

  public boolean any() {
    return !lines.isEmpty();
  }

  /** In ascending order. */
  public List<Integer> lines() {
    return lines.stream().boxed().toList();
  }

  /** As in "12 rows (lines 4, 9 and 10 more)". */
  @Override
  public String toString() {
    int count = lines.cardinality();
    String listed =
        lines.stream().limit(LISTED).mapToObj(Integer::toString).collect(Collectors.joining(", "));
    return count == 1
        ? "1 row (line " + listed + ")"
        : count
            + " rows (lines "
            + listed
            + (count > LISTED ? " and " + (count - LISTED) + " more)" : ")");
  }
}
