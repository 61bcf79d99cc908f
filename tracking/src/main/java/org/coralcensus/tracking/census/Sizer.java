package org.coralcensus.tracking.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.geometry.PlanePoint;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.tracking.identity.Traced;
import org.locationtech.jts.geom.Polygon;

/** Sums a colony's patches, and averages its replicates. */
final class Sizer {
  /** Outlines of one colony that overlap this much are tracings of one patch. */
  private static final double SAME_PATCH = 0.7;

  private final List<MeasuredPhoto> photos;

  Sizer(List<MeasuredPhoto> photos) {
    this.photos = photos;
  }

  /** The replicates that count, each as its patches: those that are flagged only if all are. */
  List<List<Traced>> replicates(List<Traced> outlines) {
    if (outlines.size() <= 1) {
      return outlines.isEmpty() ? List.of() : List.of(outlines);
    }
    List<List<Traced>> replicates = new ArrayList<>();
    for (Traced outline : outlines) {
      replicates.stream()
          .filter(
              patches ->
                  patches.get(0).flatPhoto().index() == outline.flatPhoto().index()
                      && patches.stream().noneMatch(patch -> retraces(outline, patch)))
          .findFirst()
          .ifPresentOrElse(
              patches -> patches.add(outline),
              () -> replicates.add(new ArrayList<>(List.of(outline))));
    }
    return preferring(
        preferring(replicates, patches -> photoOf(patches).scale().isPresent()),
        patches -> flags(List.of(patches)).isEmpty());
  }

  List<String> flags(List<List<Traced>> replicates) {
    return replicates.stream()
        .flatMap(
            patches ->
                Stream.concat(
                    photoOf(patches).flags().stream(),
                    patches.stream().flatMap(patch -> patch.ideal().flags().stream())))
        .distinct()
        .sorted()
        .toList();
  }

  Optional<ColonySize> size(List<List<Traced>> replicates) {
    if (replicates.isEmpty() || photoOf(replicates.get(0)).scale().isEmpty()) {
      return Optional.empty();
    }
    List<Measures> each = replicates.stream().map(this::summed).toList();
    Measures first = each.get(0);
    Pixel centre =
        photoOf(replicates.get(0))
            .toPlotCm()
            .apply(new Pixel(first.centre().xCm(), first.centre().yCm()));
    int count = each.size();
    double area = mean(each, Measures::areaCm2);
    double sd =
        Math.sqrt(
            each.stream().mapToDouble(m -> (m.areaCm2() - area) * (m.areaCm2() - area)).sum()
                / Math.max(1, count - 1));
    // Tracings of one photo share its scale's error, so only separate photos reduce that.
    long separatePhotos =
        replicates.stream().map(patches -> patches.get(0).ref().photo()).distinct().count();
    double se =
        Math.max(
            sd / Math.sqrt(count),
            mean(each, Measures::areaSeCm2) / Math.sqrt((double) separatePhotos));
    var averaged =
        new Measures(
            area,
            se,
            mean(each, Measures::perimeterCm),
            mean(each, Measures::lengthCm),
            mean(each, Measures::widthCm),
            new PlanePoint(centre.x(), centre.y()),
            each.stream().mapToInt(Measures::patches).min().orElseThrow());
    return Optional.of(
        new ColonySize(
            averaged,
            patchAreas(replicates.get(0), averaged),
            each.stream().map(Measures::areaCm2).toList(),
            count > 1 ? OptionalDouble.of(sd) : OptionalDouble.empty()));
  }

  /** The mean area, shared out as in one replicate. Slivers count toward the true patches. */
  private List<Double> patchAreas(List<Traced> replicate, Measures mean) {
    if (mean.patches() <= 1) {
      return List.of(mean.areaCm2());
    }
    Homography toCm = photoOf(replicate).scale().orElseThrow().toCm();
    List<Double> largest =
        replicate.stream()
            .flatMap(outline -> outline.ideal().region().map(toCm::apply).patches().stream())
            .map(Polygon::getArea)
            .sorted(Comparator.reverseOrder())
            .limit(mean.patches())
            .toList();
    double total = largest.stream().mapToDouble(area -> area).sum();
    return largest.stream().map(area -> area / total * mean.areaCm2()).toList();
  }

  private Measures summed(List<Traced> patches) {
    MeasuredPhoto photo = photoOf(patches);
    if (patches.size() == 1) {
      return photo.measures().get(patches.get(0).index());
    }
    var together =
        new PixelRegion(
            PixelRegion.FACTORY.buildGeometry(
                patches.stream().flatMap(patch -> patch.stored().patches().stream()).toList()));
    Measures m =
        photo.localScale().orElseThrow().measure(together, photo.flatPhoto().view().lens());
    int count =
        patches.stream().mapToInt(patch -> photo.measures().get(patch.index()).patches()).sum();
    return new Measures(
        m.areaCm2(), m.areaSeCm2(), m.perimeterCm(), m.lengthCm(), m.widthCm(), m.centre(), count);
  }

  private static boolean retraces(Traced one, Traced other) {
    double ratio = one.stored().area() / other.stored().area();
    return Math.min(ratio, 1 / ratio) > 0.5
        && one.stored().bounds().intersects(other.stored().bounds())
        && Crowding.share(one.stored(), other.stored()) >= SAME_PATCH;
  }

  private MeasuredPhoto photoOf(List<Traced> patches) {
    return photos.get(patches.get(0).flatPhoto().index());
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> better) {
    return all.stream().anyMatch(better) ? all.stream().filter(better).toList() : all;
  }

  private static double mean(List<Measures> all, ToDoubleFunction<Measures> value) {
    return all.stream().mapToDouble(value).average().orElseThrow();
  }
}
