package org.coralcensus.study.folder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.tracking.plot.MapPosition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Stands in for the photos of rows that have only outlines: one blank image that holds them all.
 *
 * @param placing from one row's own coordinates to the image. It keeps every outline clear of the
 *     edges, which would flag it as cut
 */
record BlankPhoto(ImageSize size, Homography placing) {
  /** Coordinates in coarser units are taken to millimetres, since tolerances are set in pixels. */
  private static final double COARSEST_MM_PER_UNIT = 5;

  /**
   * Layers on one map share an image, in millimetres with north up. So do all rows that are on no
   * map.
   */
  static Map<PhotoRow, BlankPhoto> ofAll(List<DrawnPhoto> plot, Map<PhotoRow, GroundPlace> places) {
    Function<DrawnPhoto, Optional<MapPosition>> onMap =
        photo ->
            Optional.ofNullable(places.get(photo.row()))
                .filter(place -> photo.info().isEmpty())
                .map(GroundPlace::position);
    Function<DrawnPhoto, Homography> unshifted =
        photo ->
            onMap
                .apply(photo)
                .map(position -> position.toMap().then(Homography.scaling(10)))
                .orElse(Homography.scaling(zoom(photo.row())));
    Map<PhotoRow, BlankPhoto> blanks = new HashMap<>();
    for (List<DrawnPhoto> together :
        plot.stream()
            .collect(Collectors.groupingBy(photo -> onMap.apply(photo).map(MapPosition::system)))
            .values()) {
      var all = new Envelope();
      together.forEach(
          photo ->
              photo.drawings().stream()
                  .map(Drawing::bounds)
                  .filter(box -> !box.isNull())
                  .forEach(box -> include(all, box, unshifted.apply(photo))));
      all.expandToInclude(all.isNull() ? new Coordinate(1, 1) : all.centre());
      all.expandBy(Math.max(8, 0.02 * all.maxExtent()));
      // Outlines keep their place if some of the rows have photos, so that the grids agree.
      Pixel corner =
          together.stream().anyMatch(photo -> photo.info().isPresent())
              ? new Pixel(0, 0)
              : new Pixel(Math.floor(all.getMinX()), Math.floor(all.getMinY()));
      var size =
          new ImageSize(
              (int) Math.ceil(all.getMaxX() - corner.x()),
              (int) Math.ceil(all.getMaxY() - corner.y()));
      together.forEach(
          photo ->
              blanks.put(
                  photo.row(),
                  new BlankPhoto(
                      size,
                      unshifted.apply(photo).then(Homography.shift(-corner.x(), -corner.y())))));
    }
    return blanks;
  }

  private static void include(Envelope all, Envelope box, Homography move) {
    for (Coordinate corner : PixelRegion.FACTORY.toGeometry(box).getCoordinates()) {
      all.expandToInclude(move.apply(Pixel.of(corner)).coordinate());
    }
  }

  private static double zoom(PhotoRow row) {
    double mmPerUnit = row.mmPerPx().orElse(1);
    return row.photo().isEmpty() && mmPerUnit > COARSEST_MM_PER_UNIT ? mmPerUnit : 1;
  }
}
