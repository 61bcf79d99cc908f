package org.coralcensus.imaging.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes areas from the rings that files hold, within limits on their size and tangle. */
final class Rings {
  /** A mask of a colony 10 m across, traced at 1 mm a pixel, has about half as many. */
  static final int MAX_VERTICES = 100_000;

  /** A hand crosses its own line a few times. Repairing this many takes about a second. */
  private static final int MAX_CROSSINGS = 10_000;

  private static final double MAX_COORDINATE = 1e9;

  private Rings() {}

  static Pixel vertex(double x, double y) {
    if (!(Math.abs(x) <= MAX_COORDINATE && Math.abs(y) <= MAX_COORDINATE)) {
      throw new BadShapeException(
          "has a coordinate that is not a number or is beyond 1,000 million");
    }
    return new Pixel(x, y);
  }

  static void requireFewEnough(long vertices) {
    if (vertices > MAX_VERTICES) {
      throw new BadShapeException("has more than the limit of 100,000 vertices");
    }
  }

  /** A ring, closed or not, with its vertices kept. */
  static Shape.Area polygon(List<Pixel> ring) {
    requireUntangled(List.of(ring));
    boolean closed = ring.size() > 1 && ring.get(0).equals(ring.get(ring.size() - 1));
    return Shape.Area.polygon(closed ? ring.subList(0, ring.size() - 1) : ring);
  }

  /** The first ring less the others. */
  static Shape.Area withHoles(List<List<Pixel>> rings) {
    if (rings.size() <= 1) {
      return polygon(rings.isEmpty() ? List.of() : rings.get(0));
    }
    requireUntangled(rings);
    List<PixelRegion> holes = rings.stream().skip(1).map(PixelRegion::inside).toList();
    return Shape.Area.of(PixelRegion.inside(rings.get(0)).minus(PixelRegion.union(holes)));
  }

  /** What lies inside an odd number of the rings, as ImageJ fills a composite. */
  static Shape.Area evenOdd(List<List<Pixel>> rings) {
    requireUntangled(rings);
    return Shape.Area.of(rings.isEmpty() ? PixelRegion.EMPTY : exclusiveOr(rings));
  }

  private static PixelRegion exclusiveOr(List<List<Pixel>> rings) {
    if (rings.size() == 1) {
      return PixelRegion.inside(rings.get(0));
    }
    int half = rings.size() / 2;
    return PixelRegion.repaired(
        OverlayNGRobust.overlay(
            exclusiveOr(rings.subList(0, half)).geometry(),
            exclusiveOr(rings.subList(half, rings.size())).geometry(),
            OverlayNG.SYMDIFFERENCE));
  }

  /** The rings that describe an area: the clicked one if there is one, and none of them closed. */
  static List<List<List<Pixel>>> byPatch(Shape.Area area) {
    if (!area.vertices().isEmpty()) {
      return List.of(List.of(area.vertices()));
    }
    return area.region().patches().stream()
        .map(
            patch ->
                new PixelRegion(patch)
                    .rings().stream()
                        .map(
                            ring -> Arrays.stream(ring, 0, ring.length - 1).map(Pixel::of).toList())
                        .toList())
        .toList();
  }

  /** Repair costs time and memory for every crossing, and a scribble has millions. */
  private static void requireUntangled(List<List<Pixel>> rings) {
    long vertices = rings.stream().mapToLong(List::size).sum();
    requireFewEnough(vertices);
    if (vertices * vertices / 2 > MAX_CROSSINGS) {
      new MCIndexNoder(new CrossingCounter())
          .computeNodes(
              rings.stream()
                  .filter(ring -> ring.size() > 1)
                  .map(
                      ring ->
                          new BasicSegmentString(
                              ring.stream().map(Pixel::coordinate).toArray(Coordinate[]::new),
                              null))
                  .toList());
    }
  }

  private static final class CrossingCounter implements SegmentIntersector {
    private final LineIntersector intersector = new RobustLineIntersector();
    private int crossings;

    @Override
    public void processIntersections(SegmentString a, int i, SegmentString b, int j) {
      intersector.computeIntersection(
          a.getCoordinate(i), a.getCoordinate(i + 1), b.getCoordinate(j), b.getCoordinate(j + 1));
      if (intersector.isProper() && ++crossings > MAX_CROSSINGS) {
        throw new BadShapeException("crosses itself more than the limit of 10,000 times");
      }
    }

    @Override
    public boolean isDone() {
      return false;
    }
  }

  /** Clipping in a GIS leaves stray lines and points beside the polygons. They have no area. */
  static Shape together(List<Shape> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    requireUntangled(
        parts.stream()
            .flatMap(
                part ->
                    part instanceof Shape.Area area
                        ? byPatch(area).stream().flatMap(List::stream)
                        : Stream.empty())
            .toList());
    return Shape.Area.of(
        PixelRegion.union(
            parts.stream()
                .map(part -> part instanceof Shape.Area area ? area.region() : PixelRegion.EMPTY)
                .toList()));
  }
}
