package org.coralcensus.editing.outlining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** The geometry of the hand tools. Strokes are in the same pixels as the regions. */
public final class Reshaping {
  /**
   * A stroke that ends within this share of a colony's width from its edge was meant to meet it.
   */
  private static final double REACH = 0.06;

  /** Pieces under this share of a colony are slips of the hand. */
  private static final double CRUMB = 0.002;

  private Reshaping() {}

  /**
   * The stroke takes the place of the stretch of edge between its ends: bulges that it draws are
   * added, and corners that it cuts off are dropped. It may also redraw the edge of a hole.
   */
  public static PixelRegion redrawn(PixelRegion region, List<Pixel> stroke) {
    List<PixelRegion> faces = new ArrayList<>(faces(region, joinedToEdge(region, stroke)));
    List<PixelRegion> kept = new ArrayList<>();
    for (Polygon patch : region.patches()) {
      takeWithin(patch, faces).stream().limit(1).forEach(kept::add);
    }
    for (Polygon patch : region.patches()) {
      for (int i = 0; i < patch.getNumInteriorRing(); i++) {
        takeWithin(PixelRegion.FACTORY.createPolygon(patch.getInteriorRingN(i)), faces).stream()
            .skip(1)
            .forEach(kept::add);
      }
    }
    kept.addAll(faces);
    return PixelRegion.union(kept);
  }

  /** The pieces that a stroke parts, the largest first. Only one, if it does not cut through. */
  public static List<PixelRegion> cut(PixelRegion region, List<Pixel> stroke) {
    List<PixelRegion> faces = new ArrayList<>(faces(region, stroke));
    List<PixelRegion> stay = new ArrayList<>();
    List<PixelRegion> parted = new ArrayList<>();
    for (Polygon patch : region.patches()) {
      List<PixelRegion> pieces = takeWithin(patch, faces);
      for (int i = 0; i < pieces.size(); i++) {
        (i == 0 || pieces.get(i).area() < CRUMB * region.area() ? stay : parted).add(pieces.get(i));
      }
    }
    return Stream.concat(Stream.of(PixelRegion.union(stay)), parted.stream()).toList();
  }

  /** One outline. Hairline gaps between the parts close, but parts that lie apart stay patches. */
  public static PixelRegion merged(List<PixelRegion> parts) {
    PixelRegion all = PixelRegion.union(parts);
    double gap = Math.max(1, 0.01 * all.bounds().maxExtent());
    List<PixelRegion> seams = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      PixelRegion near = parts.get(i).grown(2 * gap);
      parts.subList(0, i).forEach(other -> seams.add(near.intersection(other.grown(2 * gap))));
    }
    PixelRegion closed = all.grown(gap).grown(-gap);
    return PixelRegion.union(
        List.of(all, PixelRegion.union(seams).intersection(closed).grown(0.01)));
  }

  /**
   * Of all the ways in which {@code other} differs, takes only the gain or loss nearest a click.
   */
  public static PixelRegion changedAt(
      PixelRegion region, PixelRegion other, Pixel click, boolean gain) {
    Geometry spot = PixelRegion.FACTORY.createPoint(click.coordinate());
    return (gain ? other.minus(region) : region.minus(other))
        .patches().stream()
            .min(Comparator.comparingDouble(spot::distance))
            .map(PixelRegion::new)
            .map(
                change ->
                    gain
                        ? PixelRegion.union(List.of(region, change.grown(0.01)))
                        : region.minus(change.grown(0.01)))
            .orElse(region);
  }

  /** The ground that a round brush passes over. */
  public static PixelRegion swept(List<Pixel> stroke, double radiusPx) {
    return PixelRegion.repaired(line(stroke).buffer(radiusPx, 6));
  }

  /** Whether a stroke comes back to about where it began, so that it means an area. */
  public static boolean isLoop(List<Pixel> stroke) {
    Geometry line = line(stroke);
    return stroke.size() > 3
        && stroke.get(0).distanceTo(stroke.get(stroke.size() - 1)) < 0.15 * line.getLength();
  }

  /** Intersection over union: 1 for the same area, and 0 for two that lie apart. */
  public static double likeness(PixelRegion one, PixelRegion other) {
    double shared = one.intersection(other).area();
    return shared == 0 ? 0 : shared / (one.area() + other.area() - shared);
  }

  private static List<Pixel> joinedToEdge(PixelRegion region, List<Pixel> stroke) {
    Geometry edge = region.geometry().getBoundary();
    double reach =
        line(stroke).intersection(edge).getNumPoints() < 2
            ? Double.POSITIVE_INFINITY
            : REACH * region.bounds().maxExtent();
    return Stream.of(
            pastEdge(edge, stroke.get(0), reach),
            stroke.stream(),
            pastEdge(edge, stroke.get(stroke.size() - 1), reach))
        .flatMap(points -> points)
        .toList();
  }

  /** A point just across the edge from a stroke's end, since one exactly on it may round short. */
  private static Stream<Pixel> pastEdge(Geometry edge, Pixel end, double reach) {
    Pixel on =
        Pixel.of(
            DistanceOp.nearestPoints(edge, PixelRegion.FACTORY.createPoint(end.coordinate()))[0]);
    double gap = on.distanceTo(end);
    double stretch = 1 + 0.01 / gap;
    return gap > 0 && gap <= reach
        ? Stream.of(
            new Pixel(
                end.x() + stretch * (on.x() - end.x()), end.y() + stretch * (on.y() - end.y())))
        : Stream.empty();
  }

  /** Every area that the region's edges and the stroke enclose. */
  private static List<PixelRegion> faces(PixelRegion region, List<Pixel> stroke) {
    var polygonizer = new Polygonizer();
    polygonizer.add(OverlayNGRobust.union(List.of(region.geometry().getBoundary(), line(stroke))));
    return new PixelRegion(polygonizer.getGeometry())
        .patches().stream().map(PixelRegion::new).toList();
  }

  /** Removes the faces that lie in a polygon, and returns them, the largest first. */
  private static List<PixelRegion> takeWithin(Polygon polygon, List<PixelRegion> faces) {
    List<PixelRegion> within =
        faces.stream()
            .filter(face -> polygon.intersects(face.geometry().getInteriorPoint()))
            .sorted(Comparator.comparingDouble(face -> -face.area()))
            .toList();
    faces.removeAll(within);
    return within;
  }

  private static Geometry line(List<Pixel> stroke) {
    return stroke.size() == 1
        ? PixelRegion.FACTORY.createPoint(stroke.get(0).coordinate())
        : PixelRegion.FACTORY.createLineString(
            stroke.stream().map(Pixel::coordinate).toArray(Coordinate[]::new));
  }
}
