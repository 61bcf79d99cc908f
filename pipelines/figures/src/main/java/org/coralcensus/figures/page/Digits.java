package org.coralcensus.figures.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Prints a measurement to the digits that its error supports. The error keeps one significant
 * digit, or two when it begins with 1 or 2, and the value ends at the same place.
 */
public final class Digits {
  /** For a value whose error is unknown or zero. */
  private static final MathContext WITHOUT_ERROR = new MathContext(3, RoundingMode.HALF_UP);

  private Digits() {}

  /** As in "12.3" for 12.3456 ± 0.4. Empty for a value that is not finite. */
  public static String supported(double value, double error) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    if (!isUsable(error)) {
      return plain(exact.round(WITHOUT_ERROR).stripTrailingZeros());
    }
    BigDecimal rounded = exact.setScale(decimals(error), RoundingMode.HALF_UP);
    // A small colony with a large error must not read as no colony at all.
    return plain(rounded.signum() == 0 && value != 0 ? exact.round(new MathContext(1)) : rounded);
  }

  /** As in "12.3 ± 0.4". */
  public static String withError(double value, double error) {
    return supported(value, error)
        + (isUsable(error) && Double.isFinite(value) ? " ± " + supported(error, error) : "");
  }

  /** As in "0.94 (0.87 to 1.02)", for a 95% interval, which spans about four standard errors. */
  public static String withInterval(double value, double low, double high) {
    double error = (high - low) / 4;
    return supported(value, error)
        + (Double.isFinite(error)
            ? " (" + supported(low, error) + " to " + supported(high, error) + ")"
            : "");
  }

  private static boolean isUsable(double error) {
    return error > 0 && Double.isFinite(error);
  }

  private static int decimals(double error) {
    BigDecimal two = BigDecimal.valueOf(error).round(new MathContext(2));
    int leadingPlace = two.precision() - two.scale() - 1;
    return -leadingPlace + (two.movePointLeft(leadingPlace).intValue() < 3 ? 1 : 0);
  }

  private static String plain(BigDecimal number) {
    return number.toPlainString().replace('-', '−');
  }
}
