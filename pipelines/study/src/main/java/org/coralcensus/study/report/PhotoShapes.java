package org.coralcensus.study.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.study.folder.LoadedPhoto;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * One photo's shapes as SVG paths. Their unit is a fraction of a pixel, so that whole numbers serve
 * and paths stay short. Each outline is thinned once, for the whole photo and for its crops.
 */
final class PhotoShapes {
  /** Finer than any screen shows a photo, and than its crops. */
  private static final double UNITS_ACROSS = 4000;

  private final String id;
  private final ImageSize size;
  private final double unitsPerPx;
  private final boolean pictured;
  private final List<String> outlines;

  PhotoShapes(String id, LoadedPhoto photo) {
    this.id = id;
    size = photo.view().size();
    unitsPerPx = Math.ceil(UNITS_ACROSS / size.longSide());
    pictured = photo.preview().isPresent();
    outlines =
        photo.view().markup().colonies().stream().map(colony -> path(colony.region())).toList();
  }

  /** Empty for outlines that have no photo. */
  Optional<PlotMarkup.Image> image() {
    return Optional.of(
            new PlotMarkup.Image(
                id, (int) (size.width() * unitsPerPx), (int) (size.height() * unitsPerPx)))
        .filter(any -> pictured);
  }

  /** The path of the photo's n-th colony outline. */
  String outline(int index) {
    return outlines.get(index);
  }

  String path(PixelRegion region) {
    var path = new StringBuilder();
    region.rings().forEach(ring -> trace(thinned(ring), path).append('z'));
    return path.toString();
  }

  String path(List<Pixel> line) {
    return trace(
            line.stream().map(Pixel::coordinate).toArray(Coordinate[]::new), new StringBuilder())
        .toString();
  }

  /**
   * The numbers of SVG's {@code matrix()} that place these paths as an affine map places pixels.
   */
  String matrix(Homography fromStored) {
    Homography m = Homography.scaling(1 / unitsPerPx).then(fromStored);
    return DoubleStream.of(m.a(), m.d(), m.b(), m.e(), m.c(), m.f())
        .mapToObj(value -> Double.toString(Math.round(value * 1e5) / 1e5))
        .collect(Collectors.joining(" "));
  }

  private Coordinate[] thinned(Coordinate[] ring) {
    return ring.length < 40
        ? ring
        : DouglasPeuckerSimplifier.simplify(
                PixelRegion.FACTORY.createLineString(ring), 1.2 / unitsPerPx)
            .getCoordinates();
  }

  private StringBuilder trace(Coordinate[] points, StringBuilder path) {
    long x = 0;
    long y = 0;
    for (int i = 0; i < points.length; i++) {
      long dx = Math.round(points[i].x * unitsPerPx) - x;
      long dy = Math.round(points[i].y * unitsPerPx) - y;
      if (i < 2 || dx != 0 || dy != 0) {
        path.append(i == 0 ? 'M' : i == 1 ? 'l' : ' ').append(dx).append(' ').append(dy);
      }
      x += dx;
      y += dy;
    }
    return path;
  }
}
