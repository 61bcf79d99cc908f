package org.coralcensus.imaging.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.locationtech.jts.geom.Envelope;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;

/**
 * Finds checker plates of a known number of squares, at any rotation and from about 8 pixels a
 * square. A plate with more or fewer squares, or one that is partly off the photo, is not found.
 */
public final class CheckerFinder {
  private static final int LARGEST_SEARCHED_PX = 2700;
  private static final int SMALLEST_SEARCHED_PX = 100;

  /** A choice: the four beside a junction, and two to spare for false ones. */
  private static final int NEIGHBOURS = 6;

  /** A choice: ties and sand may hide two of the nine on a plate of 4 × 4. */
  private static final double LEAST_SHARE_OF_JUNCTIONS = 0.75;

  /** A choice: that of a plate tilted by 51°, since cos 51° = 1 / 1.6. */
  private static final double MOST_STRETCH = 1.6;

  /** A choice: the far edge may be half as far again from the camera as the near one. */
  private static final double MOST_CHANGE_OF_SIZE = 1.5;

  /** About the width of the ring by which {@link Junctions} judges a corner. */
  private static final double SMALLEST_SQUARE_PX = 6.5;

  private final Picture grey;
  private final Greys greys;
  private final Lens lens;
  private final int columns;
  private final int rows;

  private CheckerFinder(Picture grey, Lens lens, int columns, int rows) {
    this.grey = grey;
    this.greys = new Greys(grey);
    this.lens = lens;
    this.columns = columns;
    this.rows = rows;
  }

  /** The outer corners of each plate. The first side runs along the {@code columns}. */
  public static List<Quad> find(Picture picture, Lens lens, int columns, int rows) {
    try (var mats = new MatScope()) {
      var finder =
          new CheckerFinder(
              new Picture(Greys.of(picture, mats), picture.stored()), lens, columns, rows);
      List<Quad> plates = new ArrayList<>();
      Mat level = finder.grey.pixels();
      while (Math.min(level.cols(), level.rows()) >= SMALLEST_SEARCHED_PX / 2) {
        if (Math.max(level.cols(), level.rows()) <= LARGEST_SEARCHED_PX) {
          finder.search(Junctions.in(new Picture(level, picture.stored())), plates);
        }
        Mat half = mats.mat();
        Imgproc.resize(
            level, half, new Size(level.cols() >> 1, level.rows() >> 1), 0, 0, Imgproc.INTER_AREA);
        level = half;
      }
      return plates;
    }
  }

  private void search(List<Pixel> stored, List<Quad> plates) {
    List<Pixel> junctions = stored.stream().map(lens::undistort).toList();
    Set<Pixel> used = new HashSet<>();
    for (Pixel origin : junctions) {
      for (Lattice seed : used.contains(origin) ? List.<Lattice>of() : seeds(origin, junctions)) {
        Lattice lattice = grown(seed, junctions);
        if (lattice.nodes().size() > 4) {
          lattice.nodes().forEach(node -> used.add(node.to()));
        }
        plateOn(lattice, columns, rows)
            .or(
                () ->
                    columns == rows
                        ? Optional.empty()
                        : plateOn(lattice, rows, columns).map(Quad::turned))
            .filter(plate -> plates.stream().noneMatch(plate::overlaps))
            .ifPresent(plates::add);
      }
    }
  }

  /** Each way in which a junction and two of its neighbours could be corners of one square. */
  private List<Lattice> seeds(Pixel origin, List<Pixel> junctions) {
    List<Pixel> near =
        junctions.stream()
            .sorted(Comparator.comparingDouble(origin::distanceTo))
            .skip(1)
            .limit(NEIGHBOURS)
            .toList();
    List<Lattice> seeds = new ArrayList<>();
    for (Pixel across : near) {
      for (Pixel down : near) {
        var plane =
            new Homography(
                across.x() - origin.x(),
                down.x() - origin.x(),
                origin.x(),
                across.y() - origin.y(),
                down.y() - origin.y(),
                origin.y(),
                0,
                0,
                1);
        var zero = new Pixel(0, 0);
        List<PointPair> nodes =
            List.of(
                new PointPair(zero, origin),
                new PointPair(new Pixel(1, 0), across),
                new PointPair(new Pixel(0, 1), down));
        if (plane.areaFactorAt(zero) > 0
            && plane.stretchAt(zero) < MOST_STRETCH
            && nodes.stream().allMatch(node -> polarity(plane, node.from()) != 0)) {
          seeds.add(new Lattice(nodes, plane));
        }
      }
    }
    return seeds;
  }

  private Lattice grown(Lattice seed, List<Pixel> junctions) {
    int polarity = polarity(seed.toIdeal(), new Pixel(0, 0));
    Lattice lattice = seed;
    for (int known = 0; known < lattice.nodes().size(); ) {
      known = lattice.nodes().size();
      Homography plane = lattice.toIdeal();
      lattice = lattice.grown(junctions, place -> polarity(plane, place) == polarity);
    }
    return lattice;
  }

  /** At a junction, 1 if the grid's first square would be white and -1 if black; elsewhere 0. */
  private int polarity(Homography plane, Pixel place) {
    double[] around = new double[4];
    for (int i = 0; i < 4; i++) {
      var spot =
          new Pixel(place.x() + (i % 2 == 0 ? -0.25 : 0.25), place.y() + (i < 2 ? -0.25 : 0.25));
      around[i] = greys.at(lens.distort(plane.apply(spot)));
    }
    int parity = Math.round(place.x() + place.y()) % 2 == 0 ? 1 : -1;
    if (Math.min(around[0], around[3]) > Math.max(around[1], around[2])) {
      return parity;
    }
    return Math.max(around[0], around[3]) < Math.min(around[1], around[2]) ? -parity : 0;
  }

  /** Tries every place for the plate, since rubble beside it may add a junction to the grid. */
  private Optional<Quad> plateOn(Lattice lattice, int across, int down) {
    if (lattice.nodes().size() > across * down) {
      return Optional.empty();
    }
    Envelope extent = lattice.extent();
    int fewest = Math.max(4, (int) Math.ceil(LEAST_SHARE_OF_JUNCTIONS * (across - 1) * (down - 1)));
    for (int left = (int) extent.getMinX() - 1; left + across - 1 <= extent.getMaxX(); left++) {
      for (int top = (int) extent.getMinY() - 1; top + down - 1 <= extent.getMaxY(); top++) {
        Homography toPlate = Homography.shift(-left, -top);
        List<PointPair> inner =
            lattice.nodes().stream()
                .map(node -> new PointPair(toPlate.apply(node.from()), node.to()))
                .filter(
                    node ->
                        new Envelope(1, across - 1, 1, down - 1).contains(node.from().coordinate()))
                .toList();
        Optional<Quad> plate =
            Optional.of(inner)
                .filter(nodes -> nodes.size() >= fewest)
                .flatMap(nodes -> Lattice.through(refined(nodes, lattice.squarePx())))
                .flatMap(exact -> exact.trimmed(0.04, fewest))
                .filter(exact -> isWholePlate(exact.toIdeal(), across, down))
                .map(
                    exact ->
                        Quad.rectangle(across, down)
                            .map(exact.toIdeal()::apply)
                            .map(lens::distort));
        if (plate.isPresent()) {
          return plate;
        }
      }
    }
    return Optional.empty();
  }

  private List<PointPair> refined(List<PointPair> nodes, double squarePx) {
    List<Pixel> exact =
        Junctions.refined(
            grey, nodes.stream().map(node -> lens.distort(node.to())).toList(), squarePx);
    return IntStream.range(0, nodes.size())
        .mapToObj(i -> new PointPair(nodes.get(i).from(), lens.undistort(exact.get(i))))
        .toList();
  }

  /** Fine patterns alias into coarser ones, which come out tiny or wildly skewed. */
  private boolean isPlausible(Homography plane, int across, int down) {
    List<Pixel> corners = Quad.rectangle(across, down).corners();
    var squarePx = corners.stream().mapToDouble(plane::zoomAt).summaryStatistics();
    return squarePx.getMin() >= SMALLEST_SQUARE_PX * grey.reduction()
        && squarePx.getMax() <= MOST_CHANGE_OF_SIZE * squarePx.getMin()
        && corners.stream().allMatch(corner -> plane.stretchAt(corner) < MOST_STRETCH);
  }

  /** The squares are all there, and they end where they should. */
  private boolean isWholePlate(Homography plane, int across, int down) {
    return isPlausible(plane, across, down)
        && shows(plane, 0, 0, across, down)
        && !shows(plane, -1, 0, 2, down)
        && !shows(plane, across - 1, 0, 2, down)
        && !shows(plane, 0, -1, across, 2)
        && !shows(plane, 0, down - 1, across, 2);
  }

  private boolean shows(Homography plane, int left, int top, int across, int down) {
    Homography part = Homography.shift(left, top).then(plane);
    return Stream.of(true, false)
        .anyMatch(
            white ->
                CellPattern.checker(across, down, white)
                    .isShown(greys, p -> lens.distort(part.apply(p))));
  }
}
