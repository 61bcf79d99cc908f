package org.coralcensus.imaging.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells which names are meant to be the same. */
public final class Spelling {
  private Spelling() {}

  /** One spelling for names that look the same: accents composed, and no-break spaces plain. */
  public static String uniform(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > '~') {
        return Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("\\p{Zs}", " ");
      }
    }
    return name;
  }

  /**
   * The candidate fewest edits away, ignoring case; the first of equals. Empty with no candidates.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    return candidates.stream().min(Comparator.comparingInt(candidate -> edits(word, candidate)));
  }

  /**
   * Insertions, deletions, replacements and swaps of neighbours between two words, ignoring case.
   */
  public static int edits(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
