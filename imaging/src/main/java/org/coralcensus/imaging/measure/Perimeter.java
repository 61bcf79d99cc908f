package org.coralcensus.imaging.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;

/**
 * The length of an outline, whether it was clicked as a polygon or traced along pixels.
 *
 * <p>A pixel staircase is up to 41% longer than the edge that it follows. So a ring with detail at
 * the size of a pixel is smoothed at that size first. A clicked polygon keeps its corners.
 */
final class Perimeter {

  /** A freehand line or a traced mask has a point every pixel or two. Clicks lie farther apart. */
  private static final double FINE_STEP_PX = 2.01;

  /** Masks made at a reduced size have steps of several pixels. */
  private static final double COARSEST_STAIR_PX = 8.01;

  private static final int SAMPLES_PER_SIGMA = 3;
  private static final int REACH = 3 * SAMPLES_PER_SIGMA;
  private static final double[] KERNEL =
      IntStream.rangeClosed(-REACH, REACH)
          .mapToDouble(k -> StrictMath.exp(-0.5 * k * k / (SAMPLES_PER_SIGMA * SAMPLES_PER_SIGMA)))
          .toArray();
  private static final double KERNEL_SUM = Arrays.stream(KERNEL).sum();

  private Perimeter() {}

  static double of(PixelRegion stored, UnaryOperator<Pixel> toPlane) {
    double total = 0;
    for (Coordinate[] ring : stored.rings()) {
      List<Pixel> corners = corners(ring);
      double sigma = smoothingPx(corners);
      List<Pixel> path = sigma > 0 ? smoothed(corners, sigma) : subdivided(corners);
      total += Arrays.stream(edgeLengths(path.stream().map(toPlane).toList())).sum();
    }
    return total;
  }

  /** The ring without its closing vertex, and without vertices that lie along an edge. */
  private static List<Pixel> corners(Coordinate[] ring) {
    Coordinate[] distinct = CoordinateArrays.removeRepeatedPoints(ring);
    int n = distinct.length - 1;
    List<Pixel> corners = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      if (Distance.pointToSegment(distinct[i], distinct[(i + n - 1) % n], distinct[i + 1]) > 1e-9) {
        corners.add(Pixel.of(distinct[i]));
      }
    }
    return corners.size() < 3 ? Arrays.stream(distinct).map(Pixel::of).toList() : corners;
  }

  private static double smoothingPx(List<Pixel> ring) {
    double[] edges = edgeLengths(ring);
    Arrays.sort(edges);
    double step = edges[edges.length / 4];
    boolean stairs =
        ring.size() >= 24
            && step <= COARSEST_STAIR_PX
            && IntStream.range(1, ring.size())
                .allMatch(
                    i ->
                        ring.get(i).x() == ring.get(i - 1).x()
                            || ring.get(i).y() == ring.get(i - 1).y());
    boolean fine = ring.size() > 8 && step <= FINE_STEP_PX;
    return stairs || fine
        ? Math.min(2 * Math.max(1, stairs ? edges[0] : 1), Arrays.stream(edges).sum() / 25)
        : 0;
  }

  /** Gaussian smoothing, with the residual smoothed and added back so that curves do not shrink. */
  private static List<Pixel> smoothed(List<Pixel> ring, double sigma) {
    List<Pixel> even = evenlySpaced(ring, sigma / SAMPLES_PER_SIGMA);
    double[] x = twiced(even.stream().mapToDouble(Pixel::x).toArray());
    double[] y = twiced(even.stream().mapToDouble(Pixel::y).toArray());
    return IntStream.range(0, x.length).mapToObj(i -> new Pixel(x[i], y[i])).toList();
  }

  private static double[] twiced(double[] values) {
    double[] once = blurred(values);
    double[] twice = blurred(once);
    Arrays.setAll(twice, i -> 2 * once[i] - twice[i]);
    return twice;
  }

  private static double[] blurred(double[] values) {
    double[] wrapped = new double[values.length + 2 * REACH];
    for (int i = 0; i < wrapped.length; i++) {
      wrapped[i] = values[Math.floorMod(i - REACH, values.length)] / KERNEL_SUM;
    }
    double[] blurred = new double[values.length];
    for (int k = 0; k < KERNEL.length; k++) {
      for (int i = 0; i < values.length; i++) {
        blurred[i] += KERNEL[k] * wrapped[i + k];
      }
    }
    return blurred;
  }

  private static List<Pixel> evenlySpaced(List<Pixel> ring, double about) {
    double[] edges = edgeLengths(ring);
    double length = Arrays.stream(edges).sum();
    int count = (int) Math.ceil(length / about);
    List<Pixel> points = new ArrayList<>(count);
    int edge = 0;
    double edgeStart = 0;
    for (int i = 0; i < count; i++) {
      double along = i * length / count;
      while (edge < edges.length - 1 && edgeStart + edges[edge] <= along) {
        edgeStart += edges[edge++];
      }
      points.add(along(ring, edge, (along - edgeStart) / edges[edge]));
    }
    return points;
  }

  private static List<Pixel> subdivided(List<Pixel> ring) {
    double[] edges = edgeLengths(ring);
    List<Pixel> points = new ArrayList<>();
    for (int edge = 0; edge < edges.length; edge++) {
      int parts = (int) Math.min(1000, Math.ceil(edges[edge] / Lens.STRAIGHT_ENOUGH_PX));
      for (int part = 0; part < parts; part++) {
        points.add(along(ring, edge, (double) part / parts));
      }
    }
    return points;
  }

  private static Pixel along(List<Pixel> ring, int edge, double share) {
    Pixel from = ring.get(edge);
    Pixel to = ring.get((edge + 1) % ring.size());
    return new Pixel(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  private static double[] edgeLengths(List<Pixel> ring) {
    double[] lengths = new double[ring.size()];
    Arrays.setAll(lengths, i -> ring.get(i).distanceTo(ring.get((i + 1) % ring.size())));
    return lengths;
  }
}
