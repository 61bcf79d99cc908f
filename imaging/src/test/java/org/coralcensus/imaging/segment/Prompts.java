package org.coralcensus.imaging.segment;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Makes, from a true outline, the prompts that a hurried person or an earlier year would give. */
final class Prompts {
  private Prompts() {}

  /** Each side is out by up to {@code slack} of the box's size, and less often in. */
  static Prompt box(PixelRegion colony, double slack, SplittableRandom random) {
    Envelope box = colony.bounds();
    DoubleSupplier error = () -> slack * random.nextDouble(-0.25, 1);
    return Prompt.box(
        new Envelope(
            box.getMinX() - box.getWidth() * error.getAsDouble(),
            box.getMaxX() + box.getWidth() * error.getAsDouble(),
            box.getMinY() - box.getHeight() * error.getAsDouble(),
            box.getMaxY() + box.getHeight() * error.getAsDouble()));
  }

  /** A wobbly line that skips the bays and runs up to 35% of the radius outside the colony. */
  static Prompt loop(PixelRegion colony, SplittableRandom random) {
    double bays = radius(colony) * random.nextDouble(0.3, 2);
    PixelRegion around =
        coarse(colony).grown(bays).grown(radius(colony) * random.nextDouble(0, 0.35) - bays);
    return Prompt.of(Prompt.Kind.LOOP, wobbled(around, 0.08 * radius(colony), random));
  }

  /** An outline from before the radius changed by -20% to +30%, and out of place by about 10%. */
  static Prompt earlier(PixelRegion colony, SplittableRandom random) {
    double radius = radius(colony);
    double change = random.nextDouble(0.3, 1);
    PixelRegion before = coarse(colony).grown(0.15 * radius).grown(-0.15 * radius);
    PixelRegion resized = before.grown(radius * change * random.nextDouble(-0.3, 0.2));
    return Prompt.carried(
        wobbled(
            resized.area() < 0.3 * before.area() ? before : resized,
            0.12 * change * radius,
            random));
  }

  /** The outline from before a part of the colony died, which reaches well past it on one side. */
  static Prompt beforeLoss(PixelRegion colony, SplittableRandom random) {
    Coordinate[] rim = colony.geometry().getCoordinates();
    PixelRegion lost =
        CueOutliner.discs(
            List.of(Pixel.of(rim[random.nextInt(rim.length)])),
            radius(colony) * random.nextDouble(0.3, 0.8));
    return Prompt.carried(
        wobbled(PixelRegion.union(List.of(coarse(colony), lost)), 0.03 * radius(colony), random));
  }

  /** A click at the colony's deepest point. */
  static Prompt click(PixelRegion colony) {
    var centre = MaximumInscribedCircle.getCenter(coarse(colony).geometry(), radius(colony) / 20);
    return Prompt.clicks(List.of(Pixel.of(centre.getCoordinate())), List.of());
  }

  /** One more click, in the middle of the largest mistake. */
  static Prompt corrected(Prompt prompt, PixelRegion result, PixelRegion colony) {
    PixelRegion missed = colony.minus(result);
    PixelRegion extra = result.minus(colony);
    boolean inside = missed.area() >= extra.area();
    return prompt.withClick(click(inside ? missed : extra).inside().get(0), inside);
  }

  /** A click, with a trial disc that is 0.4 to 2.2 times the size that it should be. */
  static Prompt trial(PixelRegion colony, SplittableRandom random) {
    List<Pixel> clicks = click(colony).inside();
    double radius = 1.3 * radius(colony) * Math.exp(random.nextDouble(-0.9, 0.8));
    Pixel centre = random.nextBoolean() ? colony.centroid() : clicks.get(0);
    PixelRegion disc =
        wobbled(CueOutliner.discs(List.of(centre), radius), 0.1 * radius(colony), random);
    return new Prompt(
        Prompt.Kind.CLICKS,
        CueOutliner.trialAround(disc.grown(-0.23 * radius), clicks),
        clicks,
        List.of());
  }

  private static double radius(PixelRegion colony) {
    return Math.sqrt(colony.area() / Math.PI);
  }

  private static PixelRegion coarse(PixelRegion colony) {
    return PixelRegion.repaired(
        DouglasPeuckerSimplifier.simplify(colony.geometry(), radius(colony) / 30));
  }

  private static PixelRegion wobbled(PixelRegion region, double size, SplittableRandom random) {
    double[] r = random.doubles(10, -1, 1).toArray();
    double wave = 2.5 / radius(region);
    PixelRegion moved =
        region.map(
            p ->
                new Pixel(
                    p.x()
                        + size * (r[0] + Math.sin(wave * (r[1] * p.x() + r[2] * p.y()) + 9 * r[3])),
                    p.y()
                        + size
                            * (r[4] + Math.sin(wave * (r[5] * p.x() + r[6] * p.y()) + 9 * r[7]))));
    return PixelRegion.repaired(moved.geometry());
  }
}
