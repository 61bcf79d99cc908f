package org.coralcensus.study.folder;

import java.util.List;
import java.util.Optional;
import org.coralcensus.demography.census.ColonyLimits;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;

/** A last check on a photo's scale and units, whatever file they came from. */
final class ImpossibleSizes {
  private ImpossibleSizes() {}

  static Optional<Doubt> in(MeasuredPhoto photo) {
    double[] areas =
        photo.measures().stream()
            .mapToDouble(Measures::areaCm2)
            .filter(ColonyLimits::isImpossible)
            .toArray();
    return areas.length == 0
        ? Optional.empty()
        : Optional.of(
            new Doubt(
                Doubt.Kind.IMPOSSIBLE_SIZE,
                areas.length,
                List.of(Doubt.Sight.of(photo.flatPhoto().view().photo())),
                areas.length
                    + " of "
                    + photo.measures().size()
                    + " outlines have an area that no colony has ("
                    + ColonyLimits.IN_WORDS
                    + "), such as "
                    + Numbers.significant(areas[0], 2)
                    + " cm².",
                "Check the scale and its unit, and that the outlines are in this photo's coordinates. Delete any stray specks."));
  }
}
