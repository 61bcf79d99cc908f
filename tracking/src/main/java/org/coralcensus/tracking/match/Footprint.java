package org.coralcensus.tracking.match;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that an outline covers, on the root's flat photo.
 *
 * <p>Overlaps are counted on a lattice of points inside it. That is accurate to a few per cent,
 * which matching cannot feel, and far quicker than cutting polygons.
 */
public final class Footprint {

  /** Even at random places, so many would give a share of overlap to 6%. */
  private static final int SAMPLES = 80;

  private final List<double[]> rings = new ArrayList<>();
  private final Envelope bounds;
  private final double area;
  private final Pixel centre;
  private final String taxon;
  private final double[] samples;

  /** The taxon is as from {@link Rules#evidenceOf}. */
  public Footprint(PixelRegion region, String taxon) {
    this.taxon = taxon;
    bounds = region.bounds();
    area = region.area();
    centre = region.centroid();
    for (Coordinate[] ring : region.rings()) {
      double[] xy = new double[2 * ring.length];
      Arrays.setAll(xy, i -> ring[i / 2].getOrdinate(i % 2));
      rings.add(xy);
    }
    double[] lattice = lattice(Math.max(Math.sqrt(area / SAMPLES), bounds.maxExtent() / 200));
    samples = lattice.length > 0 ? lattice : new double[] {centre.x(), centre.y()};
  }

  public Envelope bounds() {
    return bounds;
  }

  public double area() {
    return area;
  }

  public double radius() {
    return Math.sqrt(area / Math.PI);
  }

  public Pixel centre() {
    return centre;
  }

  String taxon() {
    return taxon;
  }

  /** The share of this footprint whose points pass a test. */
  public double share(Predicate<Pixel> test) {
    int passed = 0;
    for (int i = 0; i < samples.length; i += 2) {
      passed += test.test(new Pixel(samples[i], samples[i + 1])) ? 1 : 0;
    }
    return 2.0 * passed / samples.length;
  }

  public boolean contains(Pixel point) {
    if (!bounds.contains(point.x(), point.y())) {
      return false;
    }
    boolean inside = false;
    for (double[] xy : rings) {
      for (int i = 2; i < xy.length; i += 2) {
        inside ^=
            (xy[i - 1] > point.y()) != (xy[i + 1] > point.y())
                && crossing(xy, i, point.y()) > point.x();
      }
    }
    return inside;
  }

  /** Whether a point is inside, or nearly. */
  boolean reaches(Pixel point, double tolerance) {
    if (contains(point)) {
      return true;
    }
    for (double[] xy : rings) {
      for (int i = 2; i < xy.length; i += 2) {
        if (Line2D.ptSegDistSq(xy[i - 2], xy[i - 1], xy[i], xy[i + 1], point.x(), point.y())
            <= tolerance * tolerance) {
          return true;
        }
      }
    }
    return false;
  }

  private double[] lattice(double pitch) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (double y = bounds.getMinY() + pitch / 2; y < bounds.getMaxY(); y += pitch) {
      double[] crossings = crossings(y);
      for (int i = 1; i < crossings.length; i += 2) {
        for (double x = pitch * Math.ceil(crossings[i - 1] / pitch); x < crossings[i]; x += pitch) {
          points.add(x).add(y);
        }
      }
    }
    return points.build().toArray();
  }

  private double[] crossings(double y) {
    double[] found = new double[4];
    int count = 0;
    for (double[] xy : rings) {
      for (int i = 2; i < xy.length; i += 2) {
        if ((xy[i - 1] > y) != (xy[i + 1] > y)) {
          found = count == found.length ? Arrays.copyOf(found, 2 * count) : found;
          found[count++] = crossing(xy, i, y);
        }
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }

  /** Where the edge that ends at {@code xy[end]} passes a height. */
  private static double crossing(double[] xy, int end, double y) {
    return xy[end - 2] + (y - xy[end - 1]) * (xy[end] - xy[end - 2]) / (xy[end + 1] - xy[end - 1]);
  }
}
