package org.coralcensus.study.folder;

import java.util.List;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Stands in for the photos of a plot that has only outlines: one blank image that holds them all.
 *
 * @param shift brings every outline clear of the image's edges, which would flag it as cut
 */
record BlankPhoto(ImageSize size, Homography shift) {
  /** Coordinates in coarser units are taken to millimetres, since tolerances are set in pixels. */
  private static final double COARSEST_MM_PER_UNIT = 5;

  /** Outlines keep their place if some of the plot's rows have photos, so that the grids agree. */
  static BlankPhoto holding(List<DrawnPhoto> plot) {
    var all = new Envelope();
    for (DrawnPhoto photo : plot) {
      double zoom = zoom(photo.row());
      photo.drawings().stream()
          .map(OutlineFit::bounds)
          .filter(box -> !box.isNull())
          .forEach(
              box ->
                  all.expandToInclude(
                      new Envelope(
                          box.getMinX() * zoom,
                          box.getMaxX() * zoom,
                          box.getMinY() * zoom,
                          box.getMaxY() * zoom)));
    }
    all.expandToInclude(all.isNull() ? new Coordinate(1, 1) : all.centre());
    all.expandBy(Math.max(8, 0.02 * all.maxExtent()));
    Pixel corner =
        plot.stream().anyMatch(photo -> photo.info().isPresent())
            ? new Pixel(0, 0)
            : new Pixel(Math.floor(all.getMinX()), Math.floor(all.getMinY()));
    return new BlankPhoto(
        new ImageSize(
            (int) Math.ceil(all.getMaxX() - corner.x()),
            (int) Math.ceil(all.getMaxY() - corner.y())),
        Homography.shift(-corner.x(), -corner.y()));
  }

  /** From a row's own coordinates to this image. */
  Homography placing(PhotoRow row) {
    return Homography.scaling(zoom(row)).then(shift);
  }

  private static double zoom(PhotoRow row) {
    double mmPerUnit = row.mmPerPx().orElse(1);
    return row.photo().isEmpty() && mmPerUnit > COARSEST_MM_PER_UNIT ? mmPerUnit : 1;
  }
}
