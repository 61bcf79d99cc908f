package org.coralcensus.imports.archive;

import java.util.List;
import java.util.stream.Collectors;

/** Small pieces of the sentences that commands print. */
public final class Phrases {
  private Phrases() {}

  /** As in "1 photo" and "2 photos". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** As in "a, b and 7 more". */
  public static String some(List<String> items, int most) {
    return items.stream().limit(most).collect(Collectors.joining(", "))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}
