package org.coralcensus.models.report;

import java.util.function.DoubleFunction;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.tables.grid.Numbers;

/** Numbers as they read in a sentence. */
public final class Words {
  private Words() {}

  /** Puts the values in place of each {}, with doubles as {@link #number} and lines in z. */
  public static String fill(String template, Object... values) {
    String[] parts = template.split("\\{}", values.length + 1);
    var text = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      Object value = values[i - 1];
      text.append(
              value instanceof Double number
                  ? number(number)
                  : value instanceof Line line ? line(line, "z") : value)
          .append(parts[i]);
    }
    return text.toString();
  }

  /** To three significant digits, but never rounding off whole units. */
  public static String number(double value) {
    return (Math.abs(value) >= 1000 && Math.abs(value) < 1e9
            ? Numbers.fixed(value, 0)
            : Numbers.significant(value, 3))
        .replace('-', '−');
  }

  /** A multiplication rate, which needs its decimals. */
  public static String rate(double value) {
    return value < 0.01 || value > 1000 ? number(value) : Numbers.fixed(value, 3);
  }

  public static String percent(double share) {
    return share > 0 && share < 1e-4 ? "under 0.01%" : number(100 * share) + "%";
  }

  public static String p(double p) {
    return p < 0.001 ? "p < 0.001" : "p = " + Numbers.significant(p, 2);
  }

  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Such as "1.02 (95% interval 0.98 to 1.07)". */
  public static String estimate(
      Estimate estimate, DoubleFunction<String> withoutInterval, String unit) {
    DoubleFunction<String> format = formatFor(estimate, withoutInterval);
    return format.apply(estimate.value().get())
        + unit
        + estimate
            .interval()
            .value()
            .map(interval -> " (" + interval(interval, format) + ")")
            .orElse("");
  }

  /** To the digits that the interval supports, taking it to span four standard errors. */
  public static DoubleFunction<String> formatFor(
      Estimate estimate, DoubleFunction<String> withoutInterval) {
    return estimate
        .interval()
        .value()
        .map(interval -> (interval.high() - interval.low()) / 4)
        .filter(error -> error > 0 && error < 1e9)
        .<DoubleFunction<String>>map(error -> value -> Digits.supported(value, error))
        .orElse(withoutInterval);
  }

  public static String interval(ConfidenceInterval interval, DoubleFunction<String> format) {
    return "95% interval " + format.apply(interval.low()) + " to " + format.apply(interval.high());
  }

  /** In years, or in steps if their length is not known. */
  public static String duration(double steps, TimeStep step) {
    return duration(Estimate.alone(steps, ""), step);
  }

  /** The same, to the digits that its interval supports, but at least two. */
  public static String duration(Estimate steps, TimeStep step) {
    double time = inYears(steps.value().get(), step);
    String number =
        steps
            .interval()
            .value()
            .map(
                interval ->
                    Digits.supported(
                        time,
                        Math.min(time / 10, inYears(interval.high() - interval.low(), step) / 4)))
            .orElse(number(time));
    return number + " " + (step.isKnown() ? "year" : "step") + (number.equals("1") ? "" : "s");
  }

  public static double inYears(double steps, TimeStep step) {
    return step.isKnown() ? steps * step.years() : steps;
  }

  /** Such as "1.5 − 0.2 z". */
  public static String line(Line line, String variable) {
    return number(line.intercept())
        + (line.slope() < 0 ? " − " : " + ")
        + number(Math.abs(line.slope()))
        + " "
        + variable;
  }
}
