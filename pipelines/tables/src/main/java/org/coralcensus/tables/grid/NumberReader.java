package org.coralcensus.tables.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.imaging.text.BadValueException;

/** Reads numbers with either decimal mark, and thousands grouped in the usual ways. */
final class NumberReader {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "n.a.", "n.a", "#n/a", "#na", "#nv", "<na>", "nan", "null", "\\n",
          "none", "nil", "missing", "unknown", "nd", "n.d.", "n/d", "-", "--", "---", "–", "—", ".",
          "?");
  private static final Pattern WRITTEN =
      Pattern.compile("[-+−]?[\\d.,][\\d.,'’\\h]{0,400}([eE][-+−]?\\d{1,3})?");
  private static final Pattern SIMPLE =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9]\\d{0,2}([.,'’\\h])(?:\\d{2,3}\\2)*\\d{3})(?:(?!\\2)([.,])(\\d*))?");

  private NumberReader() {}

  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(0)) && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  static boolean looksNumeric(String cell) {
    return WRITTEN.matcher(cell).matches();
  }

  /** NaN for a missing value. {@code isDecimal} settles the mark in a number such as 1,234. */
  static double read(String cell, Predicate<Character> isDecimal) {
    if (isMissing(cell)) {
      return Double.NaN;
    }
    int mark = loneMark(cell);
    double value;
    if (mark < 0) {
      value = unusual(inAscii(cell));
    } else if (mark == cell.length()) {
      value = NumberInput.parseDouble(cell, true);
    } else if (couldGroup(cell, mark) && !isDecimal.test(cell.charAt(mark))) {
      value = Double.parseDouble(cell.substring(0, mark) + cell.substring(mark + 1));
    } else {
      value = NumberInput.parseDouble(cell.replace(',', '.'), true);
    }
    if (!Double.isFinite(value)) {
      throw new BadValueException(
          "is not a number", "Write a plain number without its unit, or leave the cell empty");
    }
    return value;
  }

  /** The decimal mark, if the cell is a number that can be read in only one way. */
  static Optional<Character> provenDecimalMark(String cell) {
    int mark = loneMark(cell);
    if (mark >= 0) {
      return mark == cell.length() || couldGroup(cell, mark)
          ? Optional.empty()
          : Optional.of(cell.charAt(mark));
    }
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
      return Optional.empty();
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (!looksNumeric(cell) || !grouped.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        grouped.group(3) != null
            ? grouped.group(3).charAt(0)
            : grouped.group(2).equals(".") ? ',' : '.');
  }

  /** For digits with one point or comma, its place; for digits alone, the length; or else -1. */
  private static int loneMark(String cell) {
    int mark = cell.length();
    int digits = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if ((c == '.' || c == ',') && mark == cell.length()) {
        mark = i;
      } else {
        return -1;
      }
    }
    return digits > 0 ? mark : -1;
  }

  private static boolean couldGroup(String cell, int mark) {
    int first = cell.startsWith("-") ? 1 : 0;
    return mark == cell.length() - 4
        && mark > first
        && mark <= first + 3
        && cell.charAt(first) != '0';
  }

  /** East Asian keyboards type full-width digits, and typesetters use a true minus. */
  private static String inAscii(String cell) {
    var ascii = new StringBuilder();
    cell.chars()
        .forEach(
            c -> ascii.append((char) (c >= '！' && c <= '～' ? c - '！' + '!' : c == '−' ? '-' : c)));
    return ascii.toString();
  }

  private static double unusual(String cell) {
    if (!looksNumeric(cell)) {
      return Double.NaN;
    }
    if (SIMPLE.matcher(cell).matches()) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(cell);
    return grouped.matches()
        ? Double.parseDouble(
            grouped.group(1).replace(grouped.group(2), "")
                + "."
                + Objects.toString(grouped.group(4), ""))
        : Double.NaN;
  }
}
