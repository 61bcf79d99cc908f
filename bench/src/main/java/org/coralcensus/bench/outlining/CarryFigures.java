package org.coralcensus.bench.outlining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Resampling;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.outline.TagLabProject;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Outliner;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.coralcensus.imaging.segment.suggest.ColonyCarrier;
import org.coralcensus.imaging.segment.suggest.ColonyFinder;
import org.coralcensus.imaging.segment.suggest.OtherYear;
import org.coralcensus.imaging.segment.suggest.PhotoPixels;
import org.coralcensus.imaging.segment.suggest.Suggestion;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/** Scores carried outlines on real photos: where nothing changed, and where a year passed. */
final class CarryFigures {
  private static final double ZOOM = 0.88;

  private record Carried(PixelRegion before, PixelRegion made, PixelRegion truth) {}

  private CarryFigures() {}

  /** Any change in a copy of the same photo is invented. */
  static void copies(Path photos, OutliningEngine engine) {
    List<OutlinedPhoto> quadrats =
        OutlinedPhoto.quadrats(photos).stream().filter(p -> p.colonies().size() > 3).toList();

    copies("quadrats", quadrats, OutlinedPhoto.LEAST_QUADRAT_COLONY_PX, engine);
    copies(
        "mosaic",
        List.of(OutlinedPhoto.mosaic(photos)),
        OutlinedPhoto.LEAST_MOSAIC_COLONY_PX,
        engine);
  }

  private static void copies(
      String title, List<OutlinedPhoto> originals, double leastPx, OutliningEngine engine) {
    List<Double> changes = new ArrayList<>();
    long others = 0;
    try (var study = new TrialStudy("plot")) {
      Map<OutlinedPhoto, String> copies = new LinkedHashMap<>();
      for (OutlinedPhoto photo : originals) {
        study.add(photo.name(), 2020, photo.picture(), photo.colonies());
        try (Picture copy = copyOf(photo.picture(), 10 + 25 * copies.size())) {
          copies.put(photo, study.add(photo.name(), 2021, copy, List.of()));
        }
      }
      study.propose(engine, false);
      for (Map.Entry<OutlinedPhoto, String> copy : copies.entrySet()) {
        List<Proposal> proposals = study.proposals(copy.getValue());
        others +=
            proposals.stream()
                .filter(p -> !p.isCarried() || p.condition() == Condition.DEAD)
                .count();
        for (ColonyOutline colony : copy.getKey().colonies()) {
          if (colony.region().area() >= leastPx) {
            changes.add(change(colony, proposals, ZOOM * ZOOM * colony.region().area()));
          }
        }
      }
    }
    print("Area change in a copy, " + title, changes);
    Scores.print(
        "Other proposals in that copy, per photo", "%.1f", (double) others / originals.size());
  }

  /** A colony with no living proposal has changed by 100%. */
  private static double change(ColonyOutline colony, List<Proposal> proposals, double expected) {
    double area =
        proposals.stream()
            .filter(p -> p.fromOutline().equals(Optional.of(colony.id())))
            .mapToDouble(p -> TrialStudy.region(p).area())
            .sum();
    return 100 * Math.abs(area / expected - 1);
  }

  private static void print(String measure, List<Double> changes) {
    Scores.print(
        measure,
        "median %.1f%%, 90th centile %.1f%% (n %d)",
        Scores.centile(changes, c -> c, 50),
        Scores.centile(changes, c -> c, 90),
        changes.size());
  }

  /** Turned, zoomed, tinted and blurred, on a black ground that holds all of it. */
  static Picture copyOf(Picture photo, double degrees) {
    Homography turn = Homography.similarity(ZOOM, Math.toRadians(degrees), 0, 0);
    Envelope box = photo.stored().bounds().map(turn::apply).bounds();
    Homography back = turn.then(Homography.shift(-box.getMinX(), -box.getMinY())).inverse();
    var size = new ImageSize((int) box.getWidth() + 1, (int) box.getHeight() + 1);
    Mat pixels = Resampling.redraw(photo, size, back::apply);
    Core.multiply(pixels, new Scalar(1.15, 0.95, 0.75), pixels);
    Imgproc.GaussianBlur(pixels, pixels, new Size(), 1);
    return new Picture(pixels, size);
  }

  /** There is no photo of 2013, so this is the engine's own work, with no pair to compare. */
  static void realYear(Path photos, OutliningEngine engine) {
    var links = TagLabProject.read(OutlinedPhoto.twoYearsProject(photos)).correspondences();
    List<ColonyOutline> before = OutlinedPhoto.outlinesOf(photos, 2013);
    List<ColonyOutline> after = OutlinedPhoto.outlinesOf(photos, 2014);
    List<Carried> shown = new ArrayList<>();
    List<Carried> whole = new ArrayList<>();
    try (var photo = PhotoPixels.of(OutlinedPhoto.reefOf2014(photos).picture())) {
      PixelRegion all = photo.size().bounds();
      var finder = new ColonyFinder(engine, photo, Optional::empty, List.of());
      var year = new OtherYear(before, all, Optional.empty(), p -> p);
      for (Suggestion one : new ColonyCarrier(engine, photo, all, finder).carry(year)) {
        Set<String> became =
            links.stream()
                .filter(link -> link.region().equals(Optional.of(one.colony().id())))
                .flatMap(link -> link.regionNext().stream())
                .collect(Collectors.toSet());
        PixelRegion truth = regionOf(after, became);
        PixelRegion both =
            PixelRegion.union(List.of(truth, regionOf(before, Set.of(one.colony().id()))));
        var carried =
            new Carried(one.before().orElseThrow(), one.region(), truth.intersection(all));
        if (!carried.truth().isEmpty()) {
          shown.add(carried);
          whole.addAll(both.minus(all).area() < 0.02 * both.area() ? List.of(carried) : List.of());
        }
      }
    }
    printOverlap("2013 carried into 2014", shown);
    printOverlap("  those that the photo shows whole", whole);
  }

  private static PixelRegion regionOf(List<ColonyOutline> colonies, Set<String> ids) {
    return PixelRegion.union(
        colonies.stream().filter(c -> ids.contains(c.id())).map(ColonyOutline::region).toList());
  }

  private static void printOverlap(String measure, List<Carried> all) {
    Scores.print(
        measure,
        "IoU %.3f, from %.3f unchanged (n %d)",
        Scores.mean(all, c -> Regions.overlap(c.made(), c.truth())),
        Scores.mean(all, c -> Regions.overlap(c.before(), c.truth())),
        all.size());
  }

  /**
   * The view changes and the colonies do not. No outlines were published, so the first view's are
   * model-labelled. Parallax changes areas truly, which cannot be told from error here.
   */
  static void overlappingViews(Path photos, OutliningEngine engine) {
    List<Envelope> boxes =
        List.of(
            new Envelope(76, 152, 33, 117),
            new Envelope(56, 122, 112, 186),
            new Envelope(244, 284, 127, 161),
            new Envelope(369, 404, 210, 252),
            new Envelope(162, 218, 112, 168),
            new Envelope(368, 412, 22, 84));
    List<Double> changes = new ArrayList<>();
    List<Proposal> all = new ArrayList<>();
    int[] views = {5359, 5360, 5361};
    try (var study = new TrialStudy("plot");
        Picture first = PhotoFile.colour(photos.resolve("overlapping-views/0X7A5358.jpg"), 9999)) {
      List<ColonyOutline> colonies = labelled(engine, first, boxes);
      List<String> names = new ArrayList<>();
      for (int view : views) {
        study.add("V" + view, 2020, first, colonies);
        try (Picture next =
            PhotoFile.colour(photos.resolve("overlapping-views/0X7A" + view + ".jpg"), 9999)) {
          names.add(study.add("V" + view, 2021, next, List.of()));
        }
      }
      study.propose(engine, false);
      names.forEach(name -> all.addAll(study.proposals(name)));
    }
    for (Proposal one : all.stream().filter(Proposal::isCarried).toList()) {
      changes.add(
          100 * Math.abs(TrialStudy.region(one).area() / one.fromShape().orElseThrow().area() - 1));
    }
    print("overlapping-views, area change", changes);
    Scores.print(
        "  conditions; new proposals per photo",
        "%s; %.1f",
        conditions(all),
        (double) (all.size() - changes.size()) / views.length);
  }

  static Map<String, Long> conditions(List<Proposal> proposals) {
    return proposals.stream()
        .filter(Proposal::isCarried)
        .collect(
            Collectors.groupingBy(p -> p.condition().words(), TreeMap::new, Collectors.counting()));
  }

  static List<ColonyOutline> labelled(
      OutliningEngine engine, Picture picture, List<Envelope> boxes) {
    Outliner outliner = engine.open(picture);
    return IntStream.range(0, boxes.size())
        .mapToObj(
            i ->
                OutlinedPhoto.colony(
                    "c" + i, "coral", outliner.outline(Prompt.box(boxes.get(i))).region()))
        .toList();
  }
}
