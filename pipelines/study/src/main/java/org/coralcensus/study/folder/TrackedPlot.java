package org.coralcensus.study.folder;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * One plot's census, with the rows that it came from.
 *
 * @param photos in the order of the census's flat photos
 */
public record TrackedPlot(PlotEntry entry, List<LoadedPhoto> photos, PlotCensus census) {
  public LoadedPhoto photoOf(FlatPhoto flatPhoto) {
    return photos.get(flatPhoto.index());
  }

  /** The doubts of reading and of tracking together, the worst first. */
  public List<Doubt> doubts() {
    Set<String> failed =
        photos.stream()
            .filter(LoadedPhoto::hasFailed)
            .map(photo -> photo.row().name())
            .collect(Collectors.toSet());
    Stream<Doubt> tracking =
        census.doubts().stream()
            .filter(
                doubt ->
                    !(EnumSet.of(Doubt.Kind.NOT_OUTLINED, Doubt.Kind.STALE_DECISION)
                            .contains(doubt.kind())
                        && failed.contains(doubt.sights().get(0).photo())));
    return Stream.of(
            photos.stream().flatMap(photo -> photo.doubts().stream()),
            tracking,
            census.photos().stream().flatMap(photo -> ImpossibleSizes.in(photo).stream()))
        .flatMap(doubts -> doubts)
        .sorted(Doubt.WORST_FIRST)
        .toList();
  }
}
