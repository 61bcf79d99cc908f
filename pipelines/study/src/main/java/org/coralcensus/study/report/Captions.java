package org.coralcensus.study.report;

import java.util.List;
import java.util.Locale;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.tables.grid.Numbers;

/** The report's names for things. */
final class Captions {
  private Captions() {}

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String count(long count, String noun) {
    return number(count) + " " + (count == 1 ? noun : noun.replaceFirst("ny$", "nie") + "s");
  }

  /** {@code NOT_ALIGNED} as "Not aligned". */
  static String of(Enum<?> constant) {
    return constant.name().charAt(0)
        + constant.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Two digits, since outlines are rarely good to better than a few parts in a hundred. */
  static String cover(double percent) {
    return Numbers.fixed(percent, percent < 10 ? 1 : 0);
  }

  /** As in "2013 to 2019". */
  static String years(List<PlotSummary> plots) {
    var years =
        plots.stream()
            .flatMap(plot -> plot.covers().stream())
            .mapToInt(cover -> (int) cover.year())
            .summaryStatistics();
    return years.getMin() == years.getMax()
        ? String.valueOf(years.getMin())
        : years.getMin() + " to " + years.getMax();
  }

  static String scale(Scale scale, Markup markup) {
    String found =
        markup.marks(Mark.KnownRectangle.class).stream()
            .map(Mark.KnownRectangle::source)
            .filter(source -> !source.equals(Drawing.MANUAL))
            .findFirst()
            .map(source -> source + " ")
            .orElse("");
    String error = " (± " + Numbers.significant(100 * scale.relativeError(), 1) + "%)";
    return switch (scale.method()) {
      case MM_PER_PX -> "scale as stated";
      case FRAME, PLATE, LINE -> "scale from a " + found + scale.method().label() + error;
      case INTER_CORAL -> "scale carried by distances between corals" + error;
      case FEATURES, LANDMARKS -> "scale carried by " + scale.method().label() + error;
      case REGISTERED -> "scale of the shared grid" + error;
    };
  }
}
