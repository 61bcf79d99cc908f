package org.coralcensus.imaging.segment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.OpenCv;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Outlines colonies in one photo. It keeps nothing between prompts, so threads may share it, and a
 * correction is just the same prompt with one more click. The picture must stay open meanwhile.
 */
public final class CueOutliner implements Outliner {
  private static final double[] TRIED_RADII_OF_PHOTO = {0.015, 0.04, 0.1, 0.25};

  /** A click is more often on a small colony than on a large one: confidence per e-fold of size. */
  private static final double SIZE_PENALTY = 0.04;

  private static final double SMALLEST_PROMPT_PX = 2;

  private final Picture picture;

  private record Attempt(PixelRegion region, double merit) {}

  private CueOutliner(Picture picture) {
    this.picture = picture;
  }

  public static CueOutliner of(Picture picture) {
    OpenCv.load();
    return new CueOutliner(picture);
  }

  /** Runs the code once, so that the first prompt of a waiting person is as quick as the rest. */
  @Override
  public void warmUp() {
    Pixel centre = picture.stored().centre();
    outline(Prompt.clicks(List.of(centre), List.of()));
    outline(Prompt.around(discs(List.of(centre), picture.stored().longSide() / 20.0)));
  }

  /** {@link Outlined#NOTHING} for a prompt that lies off the photo or has no inside. */
  @Override
  public Outlined outline(Prompt prompt) {
    return prompt.kind() == Prompt.Kind.CLICKS
        ? fromClicks(prompt)
        : fromArea(reachingClicks(prompt));
  }

  /** A click inside the colony but beyond the box or loop shows that it was drawn too small. */
  private static Prompt reachingClicks(Prompt prompt) {
    List<Pixel> beyond =
        prompt.inside().stream().filter(click -> !Finishing.holds(prompt.area(), click)).toList();
    if (beyond.isEmpty()) {
      return prompt;
    }
    PixelRegion reach = discs(beyond, 1 + Math.sqrt(prompt.area().area()) / 10);
    Geometry both = PixelRegion.union(List.of(prompt.area(), reach)).geometry();
    Geometry area = prompt.kind() == Prompt.Kind.BOX ? both.getEnvelope() : both.convexHull();
    return new Prompt(prompt.kind(), new PixelRegion(area), prompt.inside(), prompt.outside());
  }

  private Outlined fromArea(Prompt prompt) {
    PixelRegion shown = prompt.area().intersection(picture.stored().bounds());
    if (shown.area() < SMALLEST_PROMPT_PX * SMALLEST_PROMPT_PX) {
      return Outlined.NOTHING;
    }
    var scene =
        new Scene(picture, new Prompt(prompt.kind(), shown, prompt.inside(), prompt.outside()));
    return Finishing.outline(scene.window(), Cascade.fitted(prompt.kind()).chances(scene), prompt);
  }

  /** Clicks do not tell the colony's size, so several are tried, and the clearest refined. */
  private Outlined fromClicks(Prompt prompt) {
    List<Pixel> inside =
        prompt.inside().stream()
            .filter(click -> Finishing.holds(picture.stored().bounds(), click))
            .toList();
    if (inside.isEmpty()) {
      return Outlined.NOTHING;
    }
    Attempt best =
        Arrays.stream(TRIED_RADII_OF_PHOTO)
            .mapToObj(
                share ->
                    attempt(
                        Prompt.clicks(inside, prompt.outside()),
                        Math.max(6, share * picture.stored().longSide())))
            .max(Comparator.comparingDouble(Attempt::merit))
            .orElseThrow();
    return fromArea(
        new Prompt(prompt.kind(), trialAround(best.region(), inside), inside, prompt.outside()));
  }

  private Attempt attempt(Prompt clicks, double radius) {
    var scene =
        new Scene(
            picture,
            new Prompt(
                clicks.kind(), discs(clicks.inside(), radius), clicks.inside(), clicks.outside()));
    Raster chances = Cascade.fitted(clicks.kind()).chances(scene);
    PixelRegion region = Finishing.rough(scene.window(), chances, clicks);
    return new Attempt(
        region,
        Finishing.confidence(scene.window(), chances, region) - SIZE_PENALTY * Math.log(radius));
  }

  /** A disc a little wider than a colony, which also takes in every click. */
  static PixelRegion trialAround(PixelRegion colony, List<Pixel> clicks) {
    double radius = Math.max(4, 1.3 * Math.sqrt(colony.area() / Math.PI));
    PixelRegion disc = discs(colony.isEmpty() ? clicks : List.of(colony.centroid()), radius);
    return new PixelRegion(
        PixelRegion.union(List.of(disc, discs(clicks, radius / 3))).geometry().convexHull());
  }

  /** The hull of discs around the points. */
  static PixelRegion discs(List<Pixel> centres, double radius) {
    Coordinate[] points = centres.stream().map(Pixel::coordinate).toArray(Coordinate[]::new);
    return new PixelRegion(
        PixelRegion.FACTORY.createMultiPointFromCoords(points).convexHull().buffer(radius));
  }
}
