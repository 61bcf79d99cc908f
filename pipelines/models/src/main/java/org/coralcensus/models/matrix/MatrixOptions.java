package org.coralcensus.models.matrix;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;
import org.coralcensus.models.option.Sampling;
import org.coralcensus.models.option.ScenarioFlags;
import org.coralcensus.models.report.Charts;

/**
 * The options that both methods share.
 *
 * @param classes if empty, each group gets classes that suit its sizes
 */
public record MatrixOptions(Optional<SizeClasses> classes, Scenario scenario, Sampling sampling) {
  static final Flag METHOD =
      Flag.of(
          "method",
          "counts|regression",
          "Count moves between classes (the default), or fit regressions on size.");
  static final Flag RECRUITMENT =
      Flag.of(
          "recruitment",
          "HOW",
          "With counts: closed (the default), open or semi-open. With regression: observed (the default) or structure.");
  static final Flag BREAKS =
      Flag.of("breaks", "0,25,50,inf", "Class limits. A size on a limit is in the class below.");
  private static final Flag LOG_BREAKS =
      Flag.of("log-breaks", "FROM:TO:STEP", "Class limits in log10 size.");

  static final List<Flag> FLAGS = List.of(METHOD, BREAKS, LOG_BREAKS, RECRUITMENT);

  private static final int MOST_CLASSES = 100;

  static MatrixOptions from(Arguments given) {
    given.refuse(given.has(BREAKS), "beside --breaks", LOG_BREAKS);
    Optional<double[]> breaks =
        given
            .series(BREAKS, 0, Double.POSITIVE_INFINITY)
            .or(
                () ->
                    given
                        .series(LOG_BREAKS, -12, 12)
                        .map(logs -> Charts.map(logs, SizeScale.LOG10::undo)));
    breaks.ifPresent(
        limits ->
            given.require(
                limits.length >= 2
                    && limits.length <= MOST_CLASSES + 1
                    && IntStream.range(1, limits.length).allMatch(i -> limits[i] > limits[i - 1]),
                given.has(BREAKS) ? BREAKS : LOG_BREAKS,
                "must rise, and give 1 to 100 classes",
                "List each limit once, from the smallest up"));
    return new MatrixOptions(
        breaks.map(SizeClasses::new), ScenarioFlags.from(given), Sampling.from(given));
  }
}
