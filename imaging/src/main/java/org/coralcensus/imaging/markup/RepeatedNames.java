package org.coralcensus.imaging.markup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.imaging.text.Spelling;

/**
 * Tells the numbers that count colonies from those that are part of a name. ImageJ appends -1, -2
 * to a repeated name, and people write Porites 1, Porites 2.
 */
final class RepeatedNames {
  private static final Pattern SUFFIX = Pattern.compile("(-[1-9]\\d{0,2})+$");
  private static final Pattern LAST_SUFFIX = Pattern.compile("-[1-9]\\d{0,2}$");

  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private static final Pattern NUMBERED = Pattern.compile("(.*?\\p{L}[.)]?)([ _.]*)(\\d{1,5})");

  /** Words after which a number names a kind of coral, as in "Acropora sp. 2". */
  private static final Pattern NAMES_A_KIND =
      Pattern.compile(
          "(?i)(.*[^\\p{L}])?(spp?|species|morph\\p{L}*|type|form|clade|taxon|class|group|unknown|otu|haplotype|lineage|cf|aff)\\.?");

  /** Words that only say that something is a colony. */
  private static final Pattern NAMES_NO_KIND =
      Pattern.compile(
          "(?i)col(ony)?|roi|outline|polygon|annotation|object|shape|region|patch|id|no\\.?");

  /** A taxon and the number of one of its colonies. The taxon is empty in "colony 7". */
  record Numbered(String taxon, String number) {}

  private final Map<String, Set<String>> numbersByTaxon = new HashMap<>();
  private final Set<String> shared = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Map<String, Set<String>> numbered = new HashMap<>();

  RepeatedNames(List<String> inFile) {
    for (String name : inFile) {
      Matcher parts = NUMBERED.matcher(ColonyName.withoutTagOrFlags(plain(name)));
      if (parts.matches()
          && !numbersByTaxon
              .computeIfAbsent(parts.group(1), taxon -> new HashSet<>())
              .add(parts.group(3))) {
        shared.add(parts.group(1));
      }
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

  /**
   * Splits "Porites 3" unless two colonies of the file share such a name, which makes it a kind of
   * Porites. A code such as POC2 is split only in a run of three or more.
   */
  Optional<Numbered> numbered(String taxon) {
    Matcher parts = NUMBERED.matcher(taxon);
    if (!parts.matches() || NAMES_A_KIND.matcher(parts.group(1)).matches()) {
      return Optional.empty();
    }
    if (NAMES_NO_KIND.matcher(parts.group(1)).matches()) {
      return Optional.of(new Numbered("", parts.group(3)));
    }
    Set<String> numbers = numbersByTaxon.getOrDefault(parts.group(1), Set.of());
    boolean code = parts.group(2).isEmpty() && !parts.group(1).matches(".*\\p{Ll}{4}");
    boolean counts = !shared.contains(parts.group(1)) && (!code || numbers.size() >= 3);
    return counts ? Optional.of(new Numbered(parts.group(1), parts.group(3))) : Optional.empty();
  }

  private static String stem(String name) {
    return LAST_SUFFIX.matcher(name).replaceFirst("");
  }

  private static String tidy(String name) {
    return SPACES.matcher(Spelling.uniform(name)).replaceAll(" ").strip();
  }
}
