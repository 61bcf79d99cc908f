package org.coralcensus.imaging.mask;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Traces the edge of a mask along the sides of its pixels, so that the outline's area is exactly
 * the number of pixels. Pixels that meet only at a corner belong to different patches.
 */
public final class Contours {
  private static final int[] STEP_X = {1, 0, -1, 0};
  private static final int[] STEP_Y = {0, 1, 0, -1};

  /** The pixel ahead and to the right of a corner, for each heading: east, south, west, north. */
  private static final int[] RIGHT_X = {0, -1, -1, 0};

  private static final int[] RIGHT_Y = {0, 0, -1, -1};

  /** Says which pixels are inside. It is asked only about pixels within the traced bounds. */
  @FunctionalInterface
  public interface Mask {
    boolean covers(int x, int y);
  }

  private final Mask mask;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final BitSet tracedTopSides = new BitSet();

  private Contours(Mask mask, int left, int top, int width, int height) {
    this.mask = mask;
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
  }

  /** Every patch and hole of the mask within a rectangle. An empty mask gives an empty region. */
  public static PixelRegion trace(Mask mask, int left, int top, int width, int height) {
    return new Contours(mask, left, top, width, height).region();
  }

  private PixelRegion region() {
    List<LinearRing> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (inside(x, y) && !inside(x, y - 1) && !tracedTopSides.get(y * width + x)) {
          for (Coordinate[] ring : simpleRings(walkFrom(x, y))) {
            (Orientation.isCCWArea(ring) ? shells : holes)
                .add(PixelRegion.FACTORY.createLinearRing(ring));
          }
        }
      }
    }
    return shells.isEmpty() ? PixelRegion.EMPTY : new PixelRegion(assemble(shells, holes));
  }

  private boolean inside(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height && mask.covers(left + x, top + y);
  }

  /** The corners met on one round of an edge, keeping the mask on the right. */
  private List<Coordinate> walkFrom(int startX, int startY) {
    List<Coordinate> corners = new ArrayList<>();
    int x = startX;
    int y = startY;
    int heading = 0;
    do {
      if (heading == 0) {
        tracedTopSides.set(y * width + x);
      }
      x += STEP_X[heading];
      y += STEP_Y[heading];
      int leftward = (heading + 3) % 4;
      int next =
          !inside(x + RIGHT_X[heading], y + RIGHT_Y[heading])
              ? (heading + 1) % 4
              : inside(x + RIGHT_X[leftward], y + RIGHT_Y[leftward]) ? leftward : heading;
      if (next != heading) {
        corners.add(new Coordinate(left + x, top + y));
      }
      heading = next;
    } while (x != startX || y != startY || heading != 0);
    return corners;
  }

  /** Cuts a walk wherever it meets itself, since a valid ring may not. */
  private static List<Coordinate[]> simpleRings(List<Coordinate> walk) {
    List<Coordinate[]> rings = new ArrayList<>();
    List<Coordinate> open = new ArrayList<>();
    Map<Coordinate, Integer> positions = new HashMap<>();
    for (int i = 0; i <= walk.size(); i++) {
      Coordinate corner = walk.get(i % walk.size());
      Integer earlier = positions.putIfAbsent(corner, open.size());
      open.add(corner.copy());
      if (earlier != null) {
        rings.add(open.subList(earlier, open.size()).toArray(Coordinate[]::new));
        open.subList(earlier + 1, open.size() - 1).forEach(positions::remove);
        open.subList(earlier + 1, open.size()).clear();
      }
    }
    return rings;
  }

  /** Gives each hole to the smallest shell around it. */
  private static Geometry assemble(List<LinearRing> shells, List<LinearRing> holes) {
    shells.sort(Comparator.comparingDouble(shell -> shell.getEnvelopeInternal().getArea()));
    List<LinearRing> homeless = new ArrayList<>(holes);
    List<Polygon> patches = new ArrayList<>();
    for (LinearRing shell : shells) {
      var locator = new IndexedPointInAreaLocator(shell);
      Predicate<LinearRing> within =
          hole ->
              shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                  && locator.locate(middleOfFirstSide(hole)) == Location.INTERIOR;
      LinearRing[] own = homeless.stream().filter(within).toArray(LinearRing[]::new);
      homeless.removeIf(within);
      patches.add(PixelRegion.FACTORY.createPolygon(shell, own));
    }
    return PixelRegion.FACTORY.buildGeometry(patches);
  }

  private static Coordinate middleOfFirstSide(LinearRing ring) {
    return LineSegment.midPoint(ring.getCoordinateN(0), ring.getCoordinateN(1));
  }
}
