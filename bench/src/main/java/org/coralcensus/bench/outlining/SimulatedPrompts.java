package org.coralcensus.bench.outlining;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.imaging.segment.Regions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Makes, from a true outline, the prompts that a hurried person or an earlier year would give. */
public final class SimulatedPrompts {
  private SimulatedPrompts() {}

  /** Each side is out by up to {@code slack} of the box's size, and less often in. */
  public static Prompt box(PixelRegion colony, double slack, SplittableRandom random) {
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
  public static Prompt loop(PixelRegion colony, SplittableRandom random) {
    double bays = Regions.radius(colony) * random.nextDouble(0.3, 2);
    PixelRegion around =
        coarse(colony)
            .grown(bays)
            .grown(Regions.radius(colony) * random.nextDouble(0, 0.35) - bays);
    return Prompt.around(wobbled(around, 0.08 * Regions.radius(colony), random));
  }

  /** An outline from before the radius changed by -20% to +30%, and out of place by about 10%. */
  public static Prompt earlier(PixelRegion colony, SplittableRandom random) {
    double radius = Regions.radius(colony);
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
  public static Prompt beforeLoss(PixelRegion colony, SplittableRandom random) {
    Coordinate[] rim = colony.geometry().getCoordinates();
    PixelRegion lost =
        Regions.discs(
            List.of(Pixel.of(rim[random.nextInt(rim.length)])),
            Regions.radius(colony) * random.nextDouble(0.3, 0.8));
    return Prompt.carried(
        wobbled(
            PixelRegion.union(List.of(coarse(colony), lost)),
            0.03 * Regions.radius(colony),
            random));
  }

  /** A click at the colony's deepest point. */
  public static Prompt click(PixelRegion colony) {
    return Prompt.clicks(List.of(Regions.deepestPoint(colony)), List.of());
  }

  /** One more click, at the point deepest in a mistake (Xu et al. 2016). */
  public static Prompt corrected(Prompt prompt, PixelRegion result, PixelRegion colony) {
    PixelRegion missed = colony.minus(result);
    PixelRegion extra = result.minus(colony);
    boolean inside = depth(missed) >= depth(extra);
    return prompt.withClick(Regions.deepestPoint(inside ? missed : extra), inside);
  }

  private static double depth(PixelRegion region) {
    return region.isEmpty()
        ? 0
        : region
            .geometry()
            .getBoundary()
            .distance(PixelRegion.FACTORY.createPoint(Regions.deepestPoint(region).coordinate()));
  }

  private static PixelRegion coarse(PixelRegion colony) {
    return PixelRegion.repaired(
        DouglasPeuckerSimplifier.simplify(colony.geometry(), Regions.radius(colony) / 30));
  }

  private static PixelRegion wobbled(PixelRegion region, double size, SplittableRandom random) {
    double[] r = random.doubles(10, -1, 1).toArray();
    double wave = 2.5 / Regions.radius(region);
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
