package org.coralcensus.tracking.identity;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.match.Footprint;
import org.coralcensus.tracking.plot.FlatPhoto;

/** Whether a survey would have shown a colony, had it been there. */
final class Visibility {
  /** A remnant could survive in any larger part that is out of view. */
  private static final double LEAST_SHARE_IN_VIEW = 0.9;

  private final PlotLayout layout;
  private final boolean singleColony;

  Visibility(PlotLayout layout, boolean singleColony) {
    this.layout = layout;
    this.singleColony = singleColony;
  }

  boolean shows(Survey survey, Body body) {
    if (singleColony) {
      return !survey.counted().isEmpty();
    }
    List<FlatPhoto> flatPhotos =
        survey.counted().stream()
            .filter(flatPhoto -> layout.group(flatPhoto) == layout.group(body.flatPhoto()))
            .toList();
    if (flatPhotos.isEmpty()) {
      return false;
    }
    List<Homography> fromRoot =
        flatPhotos.stream().map(flatPhoto -> layout.toRoot(flatPhoto).inverse()).toList();
    Predicate<Pixel> inView =
        point ->
            IntStream.range(0, flatPhotos.size())
                .anyMatch(i -> flatPhotos.get(i).visible().contains(fromRoot.get(i).apply(point)));
    Footprint footprint = body.footprint();
    double error = 2 * layout.errorBetween(body.flatPhoto(), flatPhotos.get(0));
    Pixel centre = footprint.centre();
    // The alignment's error alone could carry a small colony out of view.
    boolean clearOfBorder =
        footprint.radius() > error
            || Stream.of(
                    new Pixel(error, 0),
                    new Pixel(-error, 0),
                    new Pixel(0, error),
                    new Pixel(0, -error))
                .allMatch(
                    step -> inView.test(new Pixel(centre.x() + step.x(), centre.y() + step.y())));
    return clearOfBorder && footprint.share(inView) >= LEAST_SHARE_IN_VIEW;
  }

  /** Whether a proposal waits on enough of a colony's spot to hold a remnant of it. */
  boolean awaits(Survey survey, Body body) {
    return survey.counted().stream()
        .filter(flatPhoto -> !flatPhoto.awaited().region().isEmpty())
        .anyMatch(
            flatPhoto -> {
              if (singleColony || layout.group(flatPhoto) != layout.group(body.flatPhoto())) {
                return singleColony;
              }
              Homography fromRoot = layout.toRoot(flatPhoto).inverse();
              return body.footprint()
                      .share(point -> flatPhoto.awaited().contains(fromRoot.apply(point)))
                  > 1 - LEAST_SHARE_IN_VIEW;
            });
  }

  boolean isUnaligned(Survey survey, Body body) {
    return !singleColony
        && survey.counted().stream()
            .anyMatch(flatPhoto -> layout.group(flatPhoto) != layout.group(body.flatPhoto()));
  }
}
