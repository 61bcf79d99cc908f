package org.coralcensus.study.census;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.jspecify.annotations.Nullable;

/** The worst that can be said of a photo. */
public enum PhotoStatus {
  FAILED(Doubt.Kind.PHOTO_FAILED),
  NOT_OUTLINED(Doubt.Kind.NOT_OUTLINED),
  NOT_ALIGNED(Doubt.Kind.NOT_ALIGNED),
  NO_SCALE(Doubt.Kind.NO_SCALE),
  OK(null);

  private final Doubt.@Nullable Kind explainedBy;

  PhotoStatus(Doubt.@Nullable Kind explainedBy) {
    this.explainedBy = explainedBy;
  }

  public static PhotoStatus of(MeasuredPhoto photo, TrackedPlot plot) {
    FlatPhoto flatPhoto = photo.flatPhoto();
    if (plot.photoOf(flatPhoto).hasFailed()) {
      return FAILED;
    }
    if (!flatPhoto.outlined()) {
      return NOT_OUTLINED;
    }
    if (!plot.entry().singleColony() && !inMainGroup(flatPhoto, plot.census().layout())) {
      return NOT_ALIGNED;
    }
    return photo.scale().isEmpty() ? NO_SCALE : OK;
  }

  /** The main group has the most outlined photos; of equals, it is the earliest. */
  static boolean inMainGroup(FlatPhoto flatPhoto, PlotLayout layout) {
    Map<Integer, Integer> outlined = new TreeMap<>();
    layout
        .flatPhotos()
        .forEach(
            other -> outlined.merge(layout.group(other), other.outlined() ? 1 : 0, Integer::sum));
    return Collections.max(outlined.entrySet(), Map.Entry.comparingByValue()).getKey()
        == layout.group(flatPhoto);
  }

  /** The words of the doubt that explains this status. */
  String reason(String photo, List<Doubt> doubts) {
    return doubts.stream()
        .filter(
            doubt ->
                doubt.kind() == explainedBy
                    && doubt.sights().stream().anyMatch(sight -> sight.photo().equals(photo)))
        .map(Doubt::why)
        .findFirst()
        .orElse("");
  }
}
