package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.Georeference;
import org.locationtech.jts.geom.Envelope;

/** Brings a GIS layer onto the pixels of its photo. */
public final class MapPlacement {
  /** Nobody outlines colonies that are typically narrower, so such numbers are in a map's unit. */
  private static final double NARROWEST_TYPICAL_PX = 2;

  private MapPlacement() {}

  /** Throws {@link InputException} when the layer is on a map and cannot be put on this photo. */
  public static DrawingSet onPhoto(DrawingSet set, Path file, Path photo, ImageSize size) {
    if (set.layer().isEmpty() || set.drawings().isEmpty()) {
      return set;
    }
    Optional<Georeference> place = Georeference.of(photo);
    Optional<UnaryOperator<Pixel>> fromMap = place.flatMap(known -> fromMap(set, known, size));
    double width = MapLayer.typicalWidth(set.drawings());
    boolean couldBePixels =
        (width == 0 || width >= NARROWEST_TYPICAL_PX)
            && (place.isEmpty() || set.system().isEmpty());
    // QGIS lays a photo that has no georeference below the x axis.
    UnaryOperator<Pixel> flip = point -> new Pixel(point.x(), -point.y());
    boolean fitsAsPixels = couldBePixels && fits(set, UnaryOperator.identity(), size);
    if (fromMap.isPresent() && (!fitsAsPixels || width == 0)) {
      return remarkingOnDatum(set, place.orElseThrow()).map(fromMap.get());
    }
    if (fitsAsPixels) {
      DrawingSet pixels = set.in(Optional.empty());
      return fromMap.isEmpty()
          ? pixels
          : pixels.remarking(
              "The outlines fit the mosaic both as pixels, as which they were read, and as map coordinates.",
              "If they were drawn in a GIS, save them with their coordinate system.");
    }
    if (couldBePixels && fits(set, flip, size)) {
      return set.map(flip);
    }
    if (couldBePixels && set.system().isEmpty() && place.isEmpty()) {
      return set.in(Optional.empty());
    }
    throw refusal(set, file, photo, place);
  }

  /**
   * The way from a layer to a mosaic's pixels, if most of it lies there. One that names no system
   * is taken to be in the other's.
   */
  public static Optional<UnaryOperator<Pixel>> fromMap(
      DrawingSet set, Georeference place, ImageSize size) {
    Homography toPixels = place.toMap().inverse();
    UnaryOperator<Pixel> convert =
        set.system()
            .flatMap(from -> place.system().flatMap(from::to))
            .orElse(UnaryOperator.identity());
    // One system can go by two names, of which only one carries a datum.
    return Stream.of(convert, UnaryOperator.<Pixel>identity())
        .<UnaryOperator<Pixel>>map(way -> point -> toPixels.apply(way.apply(point)))
        .filter(move -> fits(set, move, size))
        .findFirst();
  }

  /** Says so where a change of datum may have displaced a layer on its mosaic. */
  public static DrawingSet remarkingOnDatum(DrawingSet set, Georeference place) {
    Pixel corner = place.toMap().apply(new Pixel(0, 0));
    return set.system()
        .flatMap(
            own ->
                place
                    .system()
                    .filter(
                        other ->
                            !own.proj().isEmpty()
                                && !(own.isOnWgs84() && other.isOnWgs84())
                                && other
                                    .to(own)
                                    .filter(
                                        convert ->
                                            convert.apply(corner).distanceTo(corner)
                                                > place.unitsPerPx())
                                    .isPresent())
                    .map(
                        other ->
                            set.remarking(
                                "The layer is in "
                                    + own.name()
                                    + " and its mosaic in "
                                    + other.name()
                                    + ". Converting between them can displace the outlines by metres, though their areas hold.",
                                "Check the report's pictures, or save the layer in the mosaic's coordinate system.")))
        .orElse(set);
  }

  private static boolean fits(DrawingSet set, UnaryOperator<Pixel> move, ImageSize size) {
    var photo = new Envelope(0, size.width(), 0, size.height());
    long inside =
        set.drawings().stream()
            .map(Drawing::bounds)
            .filter(
                box ->
                    !box.isNull()
                        && photo.contains(move.apply(Pixel.of(box.centre())).coordinate()))
            .count();
    return 2 * inside >= set.drawings().size();
  }

  private static InputException refusal(
      DrawingSet set, Path file, Path photo, Optional<Georeference> place) {
    String units =
        set.system()
            .map(CoordinateSystem::name)
            .orElse(
                place.isEmpty()
                    ? "map units, by the size of its shapes"
                    : "coordinates that it does not name");
    return place.isEmpty()
        ? new InputException(
            file,
            "is in "
                + units
                + ", but "
                + FileNames.name(photo)
                + " has no georeference to place it by",
            "Use the GeoTIFF, or put the image's world file beside it")
        : new InputException(
            file,
            "is in "
                + units
                + ", and most of its shapes lie outside "
                + FileNames.name(photo)
                + place.get().system().map(system -> ", which is in " + system.name()).orElse(""),
            "Check in a GIS that the two overlap, and save the layer in the mosaic's coordinate system");
  }
}
