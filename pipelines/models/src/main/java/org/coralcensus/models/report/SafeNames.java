package org.coralcensus.models.report;

import java.text.Normalizer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;

/**
 * Turns any names into parts of file names that hold no path and differ even where case is ignored.
 */
public final class SafeNames {
  private static final int LONGEST = 60;

  private SafeNames() {}

  /** Lower-case letters, digits and hyphens only, so an underscore can end the name. */
  public static List<String> of(List<String> names) {
    var taken = new LinkedHashSet<String>();
    for (String name : names) {
      String plain =
          Normalizer.normalize(name, Normalizer.Form.NFKD)
              .replaceAll("\\p{M}", "")
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^a-z0-9]+", "-");
      String stem = plain.substring(0, Math.min(LONGEST, plain.length())).replaceAll("^-|-$", "");
      String base = stem.isEmpty() ? "group" : stem;
      String candidate = base;
      for (int copy = 2; !taken.add(candidate); copy++) {
        candidate = base + "-" + copy;
      }
    }
    return List.copyOf(taken);
  }

  /** For names that stand alone, where Windows would take some for devices. */
  public static List<String> ofFolders(List<String> names) {
    return of(
        names.stream()
            .map(
                name ->
                    of(List.of(name))
                        .get(0)
                        .replaceAll("^(con|prn|aux|nul|(com|lpt)\\d)$", "$1-model"))
            .toList());
  }
}
