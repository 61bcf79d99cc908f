package org.coralcensus.imaging.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.locationtech.jts.geom.Envelope;

/**
 * What a GIS file says of its shapes' coordinates.
 *
 * @param name as a GIS shows it
 * @param system empty if the file does not say, or says what cannot be true
 */
public record MapLayer(String name, Optional<CoordinateSystem> system) {

  /** Only the very largest colonies known pass this, so a typical one never does. */
  private static final double WIDEST_TYPICAL_M = 20;

  /**
   * Under this in degrees is under 11 m. In metres it would be under 0.1 mm, which nobody outlines.
   */
  private static final double WIDEST_TYPICAL_DEGREES = 1e-4;

  /**
   * A file's shapes as a layer. Degrees are GeoJSON's default (RFC 7946), and QGIS stamps its
   * project's system on shapes that are in pixels or local metres. The shapes' typical size tells
   * both.
   */
  static DrawingSet of(DrawingSet set, String name, Optional<CoordinateSystem> stated) {
    DrawingSet layer = believing(set, name, stated);
    return layer
            .system()
            .filter(system -> system.kind() == CoordinateSystem.Kind.DEGREES && isRounded(set))
            .isEmpty()
        ? layer
        : layer.remarking(
            "The layer "
                + name
                + " has degrees with seven decimals or fewer, which is a centimetre at best, so small colonies' areas are rough.",
            "Export it in metres, or with 10 decimals.");
  }

  /** GDAL rounds to seven decimals when it writes GeoJSON by the standard. */
  private static boolean isRounded(DrawingSet set) {
    return !set.drawings().isEmpty()
        && set.drawings().stream()
            .map(Drawing::bounds)
            .flatMapToDouble(
                box -> DoubleStream.of(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()))
            .allMatch(degrees -> Math.abs(Math.IEEEremainder(degrees * 1e7, 1)) < 1e-4);
  }

  private static DrawingSet believing(
      DrawingSet set, String name, Optional<CoordinateSystem> stated) {
    double width = typicalWidth(set.drawings());
    boolean onGlobe =
        set.drawings().stream()
            .map(Drawing::bounds)
            .allMatch(box -> box.isNull() || new Envelope(-180, 360, -90, 90).covers(box));
    if (stated.isEmpty()) {
      return set.in(
          Optional.of(
              new MapLayer(
                  name,
                  Optional.of(CoordinateSystem.WGS84)
                      .filter(degrees -> onGlobe && width > 0 && width < WIDEST_TYPICAL_DEGREES))));
    }
    CoordinateSystem system = stated.get();
    boolean onEarth =
        system.kind() == CoordinateSystem.Kind.DEGREES
            || system.kind() == CoordinateSystem.Kind.PROJECTED;
    boolean impossible =
        (system.kind() == CoordinateSystem.Kind.DEGREES && !onGlobe)
            || (onEarth
                && width * system.metresPerUnit() > WIDEST_TYPICAL_M
                && !isBoundary(set, system));
    return impossible
        ? set.in(Optional.of(new MapLayer(name, Optional.empty())))
            .remarking(
                "The layer "
                    + name
                    + " says that it is in "
                    + system.name()
                    + ", but its shapes would then be far too large or off the map, so that was not believed.",
                "Assign the layer its true coordinate system in your GIS.")
        : set.in(Optional.of(new MapLayer(name, stated)));
  }

  /** A file that holds only plots' edges has shapes of up to a few hundred metres. */
  private static boolean isBoundary(DrawingSet set, CoordinateSystem system) {
    return typicalWidth(set.drawings()) * system.metresPerUnit() < 500
        && set.drawings().stream()
            .allMatch(drawing -> drawing.name().isEmpty() || drawing.name().equals("plot"))
        && set.drawings().size() == 1;
  }

  /** The median of the areas' longer sides, in their own unit. Zero without areas. */
  static double typicalWidth(List<Drawing> drawings) {
    double[] widths =
        drawings.stream()
            .filter(Drawing::isArea)
            .mapToDouble(drawing -> drawing.bounds().maxExtent())
            .sorted()
            .toArray();
    return widths.length == 0 ? 0 : widths[(widths.length - 1) / 2];
  }
}
