package org.coralcensus.imaging.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.photo.ImageJTiff;
import org.coralcensus.imaging.photo.TiffPage;

/**
 * Where an image lies on a map.
 *
 * @param toMap from stored pixels; it is affine
 * @param system empty when the files do not say what the map's coordinates mean
 */
public record Georeference(Homography toMap, Optional<CoordinateSystem> system) {
  private static final Pixel CORNER = new Pixel(0, 0);

  /** A pixel of this size is 1 µm if the unit is the metre, and 11 cm if it is the degree. */
  private static final double COARSEST_DEGREES_PER_PX = 1e-6;

  /** From a GeoTIFF's own tags, or else from the files beside the image. */
  public static Optional<Georeference> of(Path photo) {
    try {
      Optional<Homography> toMap = Optional.empty();
      Optional<CoordinateSystem> system = Optional.empty();
      List<TiffPage> pages = Files.isRegularFile(photo) ? TiffPage.allIn(photo) : List.of();
      if (!pages.isEmpty()) {
        var tags = new GeoTiffTags(pages.get(0));
        toMap = tags.toMap();
        system = tags.system();
      }
      Optional<CoordinateSystem> inTags = system;
      return toMap
          .or(() -> MapSidecars.toMap(photo))
          .map(
              map ->
                  new Georeference(
                      map, inTags.or(() -> MapSidecars.system(photo)).or(() -> degreesIfTiny(map))))
          .filter(Georeference::isReal);
    } catch (IOException e) {
      throw FileNames.unreadable(photo, e);
    }
  }

  private static Optional<CoordinateSystem> degreesIfTiny(Homography toMap) {
    Pixel corner = toMap.apply(CORNER);
    return toMap.zoomAt(CORNER) < COARSEST_DEGREES_PER_PX
            && Math.abs(corner.x()) <= 360
            && Math.abs(corner.y()) <= 90
        ? Optional.of(CoordinateSystem.WGS84)
        : Optional.empty();
  }

  /** Programs write a pixel of one unit at the origin for an image that they cannot place. */
  private boolean isReal() {
    double size = unitsPerPx();
    return size > 0
        && Double.isFinite(size + toMap.c() + toMap.f())
        && !(size == 1 && system.isEmpty() && Math.abs(toMap.c()) <= 1);
  }

  public double unitsPerPx() {
    return toMap.zoomAt(CORNER);
  }

  public Georeference in(CoordinateSystem assumed) {
    return new Georeference(toMap, Optional.of(assumed));
  }

  /**
   * From a photo's pixels to true centimetres, by its georeference or else by ImageJ's Set Scale.
   */
  public static Optional<Homography> statedToCm(Path photo, Optional<Georeference> map) {
    return map.flatMap(Georeference::toCm).or(() -> ImageJTiff.calibration(photo));
  }

  /** The axes stay the image's own, however it is turned on the map. */
  private Optional<Homography> toCm() {
    return system
        .filter(CoordinateSystem::isSupported)
        .map(known -> toMap.then(known.toGroundCm(toMap.apply(CORNER))))
        .map(
            ground -> {
              double across = Math.hypot(ground.a(), ground.d());
              return new Homography(
                  across,
                  (ground.a() * ground.b() + ground.d() * ground.e()) / across,
                  0,
                  0,
                  Math.abs(ground.areaFactorAt(CORNER)) / across,
                  0,
                  0,
                  0,
                  1);
            })
        .filter(map -> map.zoomAt(CORNER) > 0 && Double.isFinite(map.zoomAt(CORNER)));
  }
}
