package org.coralcensus.imaging.markup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.coralcensus.imaging.text.Spelling;

/** Removes the -1, -2 that ImageJ appends to a repeated name. */
final class RepeatedNames {
  private static final Pattern SUFFIX = Pattern.compile("(-[1-9]\\d{0,2})+$");
  private static final Pattern LAST_SUFFIX = Pattern.compile("-[1-9]\\d{0,2}$");

  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final Set<String> names = new HashSet<>();
  private final Map<String, Set<String>> numbered = new HashMap<>();

  RepeatedNames(List<String> inFile) {
    for (String name : inFile) {
      names.add(tidy(name));
      numbered.computeIfAbsent(stem(tidy(name)), stem -> new HashSet<>()).add(tidy(name));
    }
  }

  /** For names in which a final number can mean nothing. */
  static String plain(String name) {
    return SUFFIX.matcher(tidy(name)).replaceFirst("").strip();
  }

  /**
   * For names that end in a tag or a landmark's label. {@code #A-1} and {@code #A-2} without an
   * {@code #A} are the user's own numbering, and merging them would merge two colonies.
   */
  String identifying(String name) {
    String stem = stem(tidy(name));
    boolean series = numbered.getOrDefault(stem, Set.of()).size() > 1 && !names.contains(stem);
    return series ? tidy(name) : stem;
  }

  private static String stem(String name) {
    return LAST_SUFFIX.matcher(name).replaceFirst("");
  }

  private static String tidy(String name) {
    return SPACES.matcher(Spelling.uniform(name)).replaceAll(" ").strip();
  }
}
