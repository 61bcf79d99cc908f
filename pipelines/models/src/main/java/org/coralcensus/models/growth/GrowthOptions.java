package org.coralcensus.models.growth;

import java.util.List;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.input.Census;
import org.coralcensus.models.option.Arguments;
import org.coralcensus.models.option.Flag;

/**
 * The options of the growth model.
 *
 * @param mostAddedRadius in cm per year; faster colonies are left out as mistakes
 */
public record GrowthOptions(double quantile, double mostAddedRadius) {
  public static final Flag QUANTILE =
      Flag.of("quantile", "Q", "The quantile of added radius that is potential growth.")
          .or("0.975");
  public static final Flag MOST_ADDED =
      Flag.of(
          "max-added-radius", "CM", "Leave out colonies that add more radius than this in a year.");

  public static final List<Flag> FLAGS = List.of(QUANTILE, MOST_ADDED);

  public static GrowthOptions from(Arguments given) {
    return new GrowthOptions(
        given.number(QUANTILE, 0.001, 0.999).orElseThrow(),
        given.number(MOST_ADDED, 0, Double.POSITIVE_INFINITY).orElse(Double.POSITIVE_INFINITY));
  }

  /** Radial growth means nothing for heights. */
  public static void requireAreas(Census census) {
    if (!census.measure().isArea()) {
      throw new InputException(
          census.file(),
          "holds sizes that are not known to be areas, and radial growth needs areas",
          "If they are, name their unit, as in --unit cm2");
    }
  }
}
