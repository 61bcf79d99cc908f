package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;
import org.locationtech.jts.geom.Envelope;

/**
 * Junctions that lie on one grid.
 *
 * @param nodes each from its whole-numbered place in the grid to its ideal pixel
 * @param toIdeal the plane that fits them
 */
record Lattice(List<PointPair> nodes, Homography toIdeal) {

  /** Well under a half, so that no junction can be taken for its neighbour. */
  private static final double SNAP_OF_SQUARE = 0.2;

  /** A board of 25 by 25 squares, the largest allowed, has 576 junctions. */
  private static final int MOST_NODES = 600;

  /** Empty unless the nodes span a plane. Few nodes cannot tell tilt from noise. */
  static Optional<Lattice> through(List<PointPair> nodes) {
    boolean wide = span(nodes, Pixel::x) >= 2 && span(nodes, Pixel::y) >= 2 && nodes.size() >= 7;
    return (wide ? HomographyFit.PROJECTIVE : HomographyFit.AFFINE)
        .fit(nodes)
        .map(plane -> new Lattice(List.copyOf(nodes), plane));
  }

  private static double span(List<PointPair> nodes, ToDoubleFunction<Pixel> axis) {
    var range = nodes.stream().map(PointPair::from).mapToDouble(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  double squarePx() {
    return toIdeal.zoomAt(nodes.get(0).from());
  }

  Envelope extent() {
    var extent = new Envelope();
    nodes.forEach(node -> extent.expandToInclude(node.from().coordinate()));
    return extent;
  }

  /** Takes in, ring by ring, every junction that lies where the grid predicts one. */
  Lattice grown(List<Pixel> junctions, Predicate<Pixel> placeIsJunction) {
    Set<Pixel> taken =
        nodes.stream().map(PointPair::from).collect(Collectors.toCollection(HashSet::new));
    Envelope reach = extent();
    reach.expandBy(1);
    Homography toGrid = toIdeal.inverse();
    List<PointPair> more = new ArrayList<>(nodes);
    for (Pixel junction : junctions) {
      Pixel at = toGrid.apply(junction);
      var place = new Pixel((double) Math.round(at.x()), (double) Math.round(at.y()));
      if (at.distanceTo(place) < SNAP_OF_SQUARE
          && reach.contains(place.coordinate())
          && placeIsJunction.test(place)
          && taken.add(place)) {
        more.add(new PointPair(place, junction));
      }
    }
    return more.size() == nodes.size() || more.size() > MOST_NODES
        ? this
        : through(more).orElse(this);
  }

  /** Drops the worst node until all fit to within a share of a square. */
  Optional<Lattice> trimmed(double tolerance, int fewestNodes) {
    if (nodes.size() < fewestNodes) {
      return Optional.empty();
    }
    PointPair worst = Collections.max(nodes, Comparator.comparingDouble(toIdeal::error));
    return toIdeal.error(worst) <= tolerance * squarePx()
        ? Optional.of(this)
        : through(nodes.stream().filter(node -> !node.equals(worst)).toList())
            .flatMap(rest -> rest.trimmed(tolerance, fewestNodes));
  }
}
