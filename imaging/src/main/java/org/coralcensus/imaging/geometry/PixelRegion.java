package org.coralcensus.imaging.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * An area in {@link Pixel} coordinates: any number of valid polygons, holes allowed, perhaps none.
 * The geometry is never modified.
 */
public record PixelRegion(Geometry geometry) {
  public static final GeometryFactory FACTORY = new GeometryFactory();
  public static final PixelRegion EMPTY = new PixelRegion(FACTORY.createPolygon());

  /** Mends self-crossing edges, keeping every lobe. Parts without area are dropped. */
  public static PixelRegion repaired(Geometry drawn) {
    return polygonsOf(drawn.isValid() ? drawn : GeometryFixer.fix(drawn));
  }

  /**
   * The area inside a ring, which need not be closed. Fewer than three vertices enclose nothing.
   */
  public static PixelRegion inside(List<Pixel> ring) {
    if (ring.size() < 3) {
      return EMPTY;
    }
    Coordinate[] closed =
        Stream.concat(ring.stream(), Stream.of(ring.get(0)))
            .map(Pixel::coordinate)
            .toArray(Coordinate[]::new);
    return repaired(FACTORY.createPolygon(closed));
  }

  public static PixelRegion box(double left, double top, double right, double bottom) {
    return polygonsOf(FACTORY.toGeometry(new Envelope(left, right, top, bottom)));
  }

  public static PixelRegion union(Collection<PixelRegion> regions) {
    return switch (regions.size()) {
      case 0 -> EMPTY;
      case 1 -> regions.iterator().next();
      default ->
          polygonsOf(OverlayNGRobust.union(regions.stream().map(PixelRegion::geometry).toList()));
    };
  }

  private static PixelRegion polygonsOf(Geometry any) {
    List<?> polygons = PolygonExtracter.getPolygons(any);
    return polygons.isEmpty() ? EMPTY : new PixelRegion(FACTORY.buildGeometry(polygons));
  }

  public boolean isEmpty() {
    return geometry.isEmpty();
  }

  public double area() {
    return geometry.getArea();
  }

  public Pixel centroid() {
    return Pixel.of(geometry.getCentroid().getCoordinate());
  }

  public Envelope bounds() {
    return geometry.getEnvelopeInternal();
  }

  public List<Polygon> patches() {
    return IntStream.range(0, isEmpty() ? 0 : geometry.getNumGeometries())
        .mapToObj(i -> (Polygon) geometry.getGeometryN(i))
        .toList();
  }

  /** Every outer edge and hole, each closed by repeating its first vertex. */
  public List<Coordinate[]> rings() {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon patch : patches()) {
      rings.add(patch.getExteriorRing().getCoordinates());
      for (int hole = 0; hole < patch.getNumInteriorRing(); hole++) {
        rings.add(patch.getInteriorRingN(hole).getCoordinates());
      }
    }
    return rings;
  }

  public PixelRegion intersection(PixelRegion other) {
    return bounds().intersects(other.bounds()) ? overlay(other, OverlayNG.INTERSECTION) : EMPTY;
  }

  public PixelRegion minus(PixelRegion other) {
    return bounds().intersects(other.bounds()) ? overlay(other, OverlayNG.DIFFERENCE) : this;
  }

  /** Widened all round, or narrowed when {@code pixels} is negative. */
  public PixelRegion grown(double pixels) {
    return polygonsOf(geometry.buffer(pixels, 4));
  }

  /** The same area with no edge longer than given, so that a lens can bend its edges. */
  public PixelRegion densified(double longestEdge) {
    var densifier = new Densifier(geometry);
    densifier.setDistanceTolerance(longestEdge);
    densifier.setValidate(false);
    return new PixelRegion(densifier.getResultGeometry());
  }

  /** Moves every vertex. The move must not fold the area over itself. */
  public PixelRegion map(UnaryOperator<Pixel> move) {
    Geometry moved = geometry.copy();
    moved.apply(
        (CoordinateFilter)
            vertex -> {
              Pixel to = move.apply(Pixel.of(vertex));
              vertex.x = to.x();
              vertex.y = to.y();
            });
    moved.geometryChanged();
    return new PixelRegion(moved);
  }

  private PixelRegion overlay(PixelRegion other, int operation) {
    try {
      return polygonsOf(OverlayNGRobust.overlay(geometry, other.geometry, operation));
    } catch (TopologyException touchingRings) {
      // Rounding in map() can push a hole that touched its shell just across it.
      return polygonsOf(
          OverlayNGRobust.overlay(
              GeometryFixer.fix(geometry), GeometryFixer.fix(other.geometry), operation));
    }
  }
}
