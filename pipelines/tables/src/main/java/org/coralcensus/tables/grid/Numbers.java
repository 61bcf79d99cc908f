package org.coralcensus.tables.grid;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers with a dot, the same in every locale and JDK. NaN and infinities are empty. */
public final class Numbers {
  private static final int SMALLEST_PLAIN_POWER = -7;
  private static final int LARGEST_PLAIN_POWER = 14;

  private Numbers() {}

  /** The shortest text that reads back as the same number. */
  public static String exact(double value) {
    return Double.isFinite(value) ? trimmed(decimal(value)) : "";
  }

  /** Rounded to some significant digits, without trailing zeros. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? trimmed(decimal(value).round(new MathContext(digits, RoundingMode.HALF_UP)))
        : "";
  }

  /** With exactly so many decimals. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }

  private static BigDecimal decimal(double value) {
    return new BigDecimal(NumberOutput.toString(value, true));
  }

  private static String trimmed(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    int power = shortest.precision() - shortest.scale() - 1;
    return power >= SMALLEST_PLAIN_POWER && power <= LARGEST_PLAIN_POWER
        ? shortest.toPlainString()
        : shortest.toString();
  }
}
