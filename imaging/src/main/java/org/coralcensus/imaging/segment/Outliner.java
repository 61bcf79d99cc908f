package org.coralcensus.imaging.segment;

import java.util.List;
import java.util.function.Function;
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
public final class Outliner {
  /** The {@link Drawing#SOURCE} of outlines made from a person's box, loop or clicks. */
  public static final String SOURCE = "assisted";

  private static final double FIRST_RADIUS_OF_PHOTO = 0.035;
  private static final int MOST_SIZES_TRIED = 4;
  private static final double SMALLEST_PROMPT_PX = 2;

  private final Picture picture;
  private final Function<Prompt.Kind, Cascade> cascades;

  Outliner(Picture picture, Function<Prompt.Kind, Cascade> cascades) {
    this.picture = picture;
    this.cascades = cascades;
  }

  public static Outliner of(Picture picture) {
    OpenCv.load();
    return new Outliner(picture, Cascade::fitted);
  }

  /** Runs the code once, so that the first prompt of a waiting person is as quick as the rest. */
  public void warmUp() {
    Pixel centre = picture.stored().centre();
    outline(Prompt.clicks(List.of(centre), List.of()));
    outline(
        Prompt.around(discs(List.of(centre), picture.stored().longSide() * FIRST_RADIUS_OF_PHOTO)));
  }

  /** {@link Outlined#NOTHING} for a prompt that lies off the photo or has no inside. */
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
    return Finishing.outline(scene.window(), cascades.apply(prompt.kind()).chances(scene), prompt);
  }

  /** Clicks do not tell the colony's size, so each result sets the size that is tried next. */
  private Outlined fromClicks(Prompt prompt) {
    List<Pixel> inside =
        prompt.inside().stream()
            .filter(click -> Finishing.holds(picture.stored().bounds(), click))
            .toList();
    if (inside.isEmpty()) {
      return Outlined.NOTHING;
    }
    PixelRegion trial =
        discs(inside, Math.max(8, picture.stored().longSide() * FIRST_RADIUS_OF_PHOTO));
    for (int tried = 1; ; tried++) {
      var scene = new Scene(picture, new Prompt(prompt.kind(), trial, inside, prompt.outside()));
      Raster chances = cascades.apply(Prompt.Kind.CLICKS).chances(scene);
      PixelRegion next = trialAround(Finishing.rough(scene.window(), chances, prompt), inside);
      double change = next.area() / trial.area();
      if (tried == MOST_SIZES_TRIED || (change > 0.75 && change < 1.33)) {
        return Finishing.outline(scene.window(), chances, prompt);
      }
      trial = next;
    }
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
