package org.coralcensus.tracking.census;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.tracking.identity.Survey;
import org.coralcensus.tracking.identity.Traced;

/**
 * One colony in one survey.
 *
 * @param size empty when it was not outlined, or the photo has no scale
 * @param flags any of them keeps the size out of growth fits
 */
public record CensusRecord(
    Survey survey,
    Status status,
    Optional<ColonySize> size,
    List<String> flags,
    List<Traced> outlines) {
  /** NaN without a size. */
  public double measure(ToDoubleFunction<Measures> quantity) {
    return size.isPresent() ? quantity.applyAsDouble(size.get().mean()) : Double.NaN;
  }

  public List<Double> patchAreasCm2() {
    return size.map(ColonySize::patchAreasCm2).orElse(List.of());
  }

  /** None unless there are several. */
  public List<Double> replicateAreasCm2() {
    return size.map(ColonySize::replicateAreasCm2)
        .filter(areas -> areas.size() > 1)
        .orElse(List.of());
  }

  /** The least checked of its outlines speaks for all. Empty without outlines. */
  public Optional<DrawnBy> drawnBy() {
    return Stream.of(DrawnBy.MACHINE, DrawnBy.IMPORTED, DrawnBy.CORRECTED, DrawnBy.PERSON)
        .filter(who -> outlines.stream().anyMatch(outline -> outline.ideal().drawnBy() == who))
        .findFirst();
  }
}
