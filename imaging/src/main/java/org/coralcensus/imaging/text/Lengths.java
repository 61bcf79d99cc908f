package org.coralcensus.imaging.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths as people type them: {@code 25 cm}, {@code 2,5cm}, {@code 0.5 M}, {@code 50x25 cm}. */
public final class Lengths {
  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?|\\.\\d+)";
  private static final String UNIT = "(mm|cm|m)";
  private static final Pattern SIDES =
      Pattern.compile(NUMBER + "(?:" + UNIT + "?[x×*]" + NUMBER + ")?" + UNIT);

  /** 1,000 mm is a metre to some and a millimetre to others. */
  private static final Pattern AMBIGUOUS_COMMA = Pattern.compile("[1-9]\\d*,\\d{3}");

  private Lengths() {}

  /** One positive length, in centimetres. Empty for anything else, a missing unit included. */
  public static OptionalDouble centimetres(String text) {
    List<Double> sides = sidesCm(text);
    return sides.size() == 1 ? OptionalDouble.of(sides.get(0)) : OptionalDouble.empty();
  }

  /** One length, or a rectangle's two, in centimetres. Empty for anything else. */
  public static List<Double> sidesCm(String text) {
    Matcher found = SIDES.matcher(text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_]", ""));
    if (!found.matches() || AMBIGUOUS_COMMA.matcher(text).find()) {
      return List.of();
    }
    double first = inCm(found.group(1), Objects.requireNonNullElse(found.group(2), found.group(4)));
    List<Double> sides =
        found.group(3) == null
            ? List.of(first)
            : List.of(first, inCm(found.group(3), found.group(4)));
    return sides.stream().allMatch(side -> side > 0 && Double.isFinite(side)) ? sides : List.of();
  }

  private static double inCm(String number, String unit) {
    int power =
        switch (unit) {
          case "mm" -> -1;
          case "m" -> 2;
          default -> 0;
        };
    return new BigDecimal(number.replace(',', '.')).scaleByPowerOfTen(power).doubleValue();
  }
}
