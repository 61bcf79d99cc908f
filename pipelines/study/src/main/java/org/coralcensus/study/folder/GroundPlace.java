package org.coralcensus.study.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.plot.MapPosition;
import org.locationtech.jts.geom.Envelope;

/**
 * Where one of a plot's mosaics or layers lies on the ground.
 *
 * @param map from the row's own coordinates to its map, whose system is understood
 * @param position from the same coordinates to centimetres east and south of a point that the
 *     plot's rows share
 */
record GroundPlace(Georeference map, MapPosition position) {
  /**
   * A diver's GPS is off by metres. Surveys that lie farther apart than this share no usable map.
   */
  private static final double FARTHEST_CM = 10_000;

  /** With no unit stated, the metre is taken only if it gives pixels of 0.01 to 50 mm. */
  private static final double FINEST_M = 1e-5;

  private static final double COARSEST_M = 0.05;

  /** The place of each row that has one. The earliest on each map gives that map's origin. */
  static Map<PhotoRow, GroundPlace> ofAll(List<DrawnPhoto> plot) {
    Map<PhotoRow, GroundPlace> places = new HashMap<>();
    List<Origin> origins = new ArrayList<>();
    for (DrawnPhoto photo : plot) {
      photo
          .map()
          .flatMap(map -> understood(map, photo.row()))
          .ifPresent(
              map -> {
                Pixel middle = middleOf(photo);
                origins.add(
                    new Origin(
                        photo.row().name(), map.system().orElseThrow(), map.toMap().apply(middle)));
                origins.stream()
                    .flatMap(origin -> origin.place(map, middle).stream())
                    .findFirst()
                    .ifPresent(place -> places.put(photo.row(), place));
              });
    }
    return places;
  }

  /** What the user should know of a row's map, given the place that it got. */
  static Optional<Doubt> doubt(DrawnPhoto photo, Optional<GroundPlace> place) {
    String name = photo.row().name();
    return photo
        .map()
        .filter(
            map -> photo.row().mmPerPx().isEmpty() && (map.system().isEmpty() || place.isEmpty()))
        .map(
            map ->
                Doubt.about(
                    name,
                    Doubt.Kind.MAP,
                    map.system()
                        .map(
                            system ->
                                "Its coordinate system, "
                                    + system.name()
                                    + ", is not understood or does not reach its place, so it gives no scale.")
                        .orElse(
                            "Its pixels span "
                                + Numbers.significant(map.unitsPerPx(), 4)
                                + " of a unit that its files do not name, "
                                + (place.isPresent()
                                    ? "which was taken to be the metre."
                                    : "so they give no scale.")),
                    "Export it in UTM or local metres, with its coordinate system, or give mm_per_px in photos.csv."));
  }

  private static Optional<Georeference> understood(Georeference map, PhotoRow row) {
    if (map.system().isPresent()) {
      return Optional.of(map).filter(known -> known.system().orElseThrow().isSupported());
    }
    double metresPerUnit =
        row.mmPerPx().isPresent() ? row.mmPerPx().getAsDouble() / 1000 / map.unitsPerPx() : 1;
    double pixelM = map.unitsPerPx() * metresPerUnit;
    return Optional.of(map.in(CoordinateSystem.local(metresPerUnit)))
        .filter(assumed -> pixelM >= FINEST_M && pixelM <= COARSEST_M);
  }

  private static Pixel middleOf(DrawnPhoto photo) {
    var all = new Envelope();
    photo.drawings().forEach(drawing -> all.expandToInclude(drawing.bounds()));
    return photo.info().map(info -> info.size().centre()).orElseGet(() -> Pixel.of(all.centre()));
  }

  private record Origin(String name, CoordinateSystem system, Pixel at) {
    Optional<GroundPlace> place(Georeference map, Pixel middle) {
      CoordinateSystem own = map.system().orElseThrow();
      return own.to(system)
          .map(
              convert ->
                  map.toMap()
                      .then(
                          own.equals(system)
                              ? Homography.IDENTITY
                              : linear(
                                  convert, map.toMap().apply(middle), 10 / own.metresPerUnit()))
                      .then(system.toGroundCm(at)))
          .filter(toGround -> toGround.apply(middle).distanceTo(new Pixel(0, 0)) < FARTHEST_CM)
          .map(toGround -> new GroundPlace(map, new MapPosition(name, toGround)));
    }

    /** Across a plot, any change of coordinate system is affine. */
    private static Homography linear(UnaryOperator<Pixel> convert, Pixel near, double step) {
      Pixel at = convert.apply(near);
      Pixel across = convert.apply(new Pixel(near.x() + step, near.y()));
      Pixel up = convert.apply(new Pixel(near.x(), near.y() + step));
      return Homography.shift(-near.x(), -near.y())
          .then(Homography.scaling(1 / step))
          .then(
              new Homography(
                  across.x() - at.x(),
                  up.x() - at.x(),
                  at.x(),
                  across.y() - at.y(),
                  up.y() - at.y(),
                  at.y(),
                  0,
                  0,
                  1));
    }
  }
}
