package org.coralcensus.imports.archive;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.TableDate;

/**
 * The date within the name of a file or folder, and the name without it.
 *
 * @param ambiguous whether the day and month fit both ways round, so that only the year is taken
 */
record NamedDate(Optional<TableDate> date, boolean ambiguous, String rest) {
  static final String YEAR = "(?:19[4-9]|20[0-9])\\d";
  private static final String MONTH = "\\p{L}{3,10}";

  /** The counters of cameras, whose numbers can look like years. */
  private static final Pattern COUNTER =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:(?:img|dsc[fn]?|pict|gopr|dji|imgp|mg|sam|cimg|crw)[-_ ]?\\d{4,5}|[pg][\\dabc]\\d{6}|(?-i:\\d[\\dA-Z]{2}[A-Z])\\d{4})(?![\\p{L}\\d])");

  private static final Pattern DAY_OR_MONTH_FIRST = between("\\d\\d?([-_.])\\d\\d?\\1" + YEAR);
  private static final List<Pattern> SPELLINGS =
      List.of(
          between(YEAR + "([-_. ]?)\\d\\d\\1\\d\\d(?:[T_ ]\\d{6,9})?"),
          between(YEAR + "([-_.])\\d\\d?\\1\\d\\d?"),
          DAY_OR_MONTH_FIRST,
          between("(?<!\\p{L})\\d\\d?[-_. ]?" + MONTH + "[-_. ]?(?:" + YEAR + "|\\d\\d)"),
          between("(?<!\\p{L})" + MONTH + "[-_. ]?(?:\\d\\d?[-_, ]+)?" + YEAR),
          between(YEAR + "[-_. ]?" + MONTH + "(?![\\p{L}\\d])"),
          between(YEAR + "-\\d\\d"),
          between("(?<![a-xzA-XZ])" + YEAR),
          between("(?<=\\p{L}{3})" + YEAR));

  static NamedDate in(String name) {
    String text = COUNTER.matcher(name).replaceAll("");
    for (Pattern spelling : SPELLINGS) {
      for (Matcher found = spelling.matcher(text); found.find(); ) {
        String written = found.group().replaceFirst("[T_ ]\\d{6,9}$", "");
        Optional<TableDate> date = DateReader.unambiguous(written);
        boolean ambiguous = date.isEmpty() && spelling.equals(DAY_OR_MONTH_FIRST);
        if (date.isPresent() || ambiguous) {
          String rest =
              text.substring(0, found.start()).replaceFirst("[-_. ,#]+$", "")
                  + "_"
                  + text.substring(found.end()).replaceFirst("^[-_. ,#]+", "");
          return new NamedDate(
              ambiguous ? DateReader.unambiguous(written.substring(written.length() - 4)) : date,
              ambiguous,
              trimmed(rest));
        }
      }
    }
    return new NamedDate(Optional.empty(), false, trimmed(text));
  }

  /** Whether one date lies within the other, as a day does within its year. */
  static boolean agree(TableDate a, TableDate b) {
    return a.written().startsWith(b.written()) || b.written().startsWith(a.written());
  }

  private static Pattern between(String spelling) {
    return Pattern.compile("(?<!\\d)" + spelling + "(?!\\d)");
  }

  private static String trimmed(String text) {
    return text.replaceAll("\\(\\s*_?\\s*\\)", "").replaceAll("^[-_. ,#]+|[-_. ,#]+$", "");
  }
}
