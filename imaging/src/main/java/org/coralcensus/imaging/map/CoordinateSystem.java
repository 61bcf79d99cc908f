package org.coralcensus.imaging.map;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/**
 * What a map's coordinates mean. They are held in {@link Pixel}s, with x east and y north.
 *
 * @param name for messages
 * @param metresPerUnit nominally; a projection also stretches the ground
 * @param proj the definition in PROJ's words; empty unless the system is on the Earth
 * @param identifier what names it to a GIS: a URN, well-known text or PROJ's words
 */
public record CoordinateSystem(
    String name, Kind kind, double metresPerUnit, String proj, String identifier) {
  /** How coordinates relate to the ground. */
  public enum Kind {
    /** A flat grid that is not tied to the Earth, such as Metashape's local coordinates. */
    LOCAL,
    DEGREES,
    PROJECTED,
    /** Named by its file, but not understood, so that it gives no areas. */
    UNSUPPORTED
  }

  private static final double EQUATORIAL_RADIUS_M = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 0.00669437999014;
  static final double METRES_PER_DEGREE = Math.toRadians(EQUATORIAL_RADIUS_M);

  /**
   * UTM stretches lengths by up to 0.1% within a zone. Leaving that keeps the areas that a GIS
   * shows.
   */
  private static final double NEGLIGIBLE_STRETCH = 0.0015;

  /** Long enough to drown the rounding of inverse projections, which is under a millimetre. */
  private static final double PROBE_M = 100;

  /** Proj4J never returns from a damaged file's huge angle, which it reduces one turn at a time. */
  private static final Pattern ANGLE =
      Pattern.compile("\\+(?:lon\\w*|lat\\w*|pm)=(-?\\d+(?:\\.\\d+)?)");

  private static final Pixel NOWHERE = new Pixel(Double.NaN, Double.NaN);

  public static final CoordinateSystem WGS84 =
      new CoordinateSystem(
          "degrees of longitude and latitude",
          Kind.DEGREES,
          METRES_PER_DEGREE,
          "+proj=longlat +datum=WGS84",
          "urn:ogc:def:crs:OGC:1.3:CRS84");

  public static CoordinateSystem local(double metresPerUnit) {
    String unit = metresPerUnit == 1 ? "metre" : "units of " + metresPerUnit + " m";
    return new CoordinateSystem(
        "local coordinates in " + unit + (metresPerUnit == 1 ? "s" : ""),
        Kind.LOCAL,
        metresPerUnit,
        "",
        "LOCAL_CS[\"Local coordinates\",UNIT[\"" + unit + "\"," + metresPerUnit + "]]");
  }

  static CoordinateSystem unsupported(String name, String identifier) {
    return new CoordinateSystem(name, Kind.UNSUPPORTED, 1, "", identifier);
  }

  static CoordinateSystem ofProj(String name, String proj, String identifier) {
    if (ANGLE
        .matcher(proj)
        .results()
        .anyMatch(angle -> Math.abs(Double.parseDouble(angle.group(1))) > 360)) {
      return unsupported(name, identifier);
    }
    try {
      CoordinateReferenceSystem parsed = parsed(proj);
      if (parsed.isGeographic()) {
        return new CoordinateSystem(name, Kind.DEGREES, METRES_PER_DEGREE, proj, identifier);
      }
      return parsed.getProjection().hasInverse() && !proj.contains("+proj=geocent")
          ? new CoordinateSystem(
              name, Kind.PROJECTED, 1 / parsed.getProjection().getFromMetres(), proj, identifier)
          : unsupported(name, identifier);
    } catch (Proj4jException
        | IllegalArgumentException
        | IllegalStateException unknownToTheLibrary) {
      return unsupported(name, identifier);
    }
  }

  public boolean isSupported() {
    return kind != Kind.UNSUPPORTED;
  }

  /** Conversions between other datums are uncertain by metres, and each GIS picks its own. */
  public boolean isOnWgs84() {
    return proj.matches(".*(datum=WGS84|nadgrids=@null|b=6356752\\.3142).*");
  }

  /** The way to another system's coordinates, if both are on the Earth or both are local. */
  public Optional<UnaryOperator<Pixel>> to(CoordinateSystem other) {
    if (identifier.equals(other.identifier) || (!proj.isEmpty() && proj.equals(other.proj))) {
      return Optional.of(UnaryOperator.identity());
    }
    if (kind == Kind.LOCAL && other.kind == Kind.LOCAL) {
      return Optional.of(point -> point.times(metresPerUnit / other.metresPerUnit));
    }
    if (proj.isEmpty() || other.proj.isEmpty()) {
      return Optional.empty();
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(parsed(proj), parsed(other.proj));
    return Optional.of(
        point -> {
          if (!(Math.abs(point.x()) + Math.abs(point.y()) < 1e10)) {
            return NOWHERE;
          }
          try {
            ProjCoordinate moved =
                transform.transform(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
            return new Pixel(moved.x, moved.y);
          } catch (Proj4jException | IllegalStateException offTheMap) {
            return NOWHERE;
          }
        });
  }

  /**
   * From the map to true centimetres east and south of an origin, which is how a photo lies. Across
   * 100 m, the Earth's curve changes an area by under 0.01%.
   */
  public Homography toGroundCm(Pixel origin) {
    double cm = 100 * metresPerUnit;
    var nominal = new Homography(cm, 0, 0, 0, -cm, 0, 0, 0, 1);
    Homography fromOrigin = Homography.shift(-origin.x(), -origin.y());
    if (proj.isEmpty()) {
      return fromOrigin.then(nominal);
    }
    UnaryOperator<Pixel> toDegrees =
        kind == Kind.DEGREES ? UnaryOperator.identity() : to(WGS84).orElseThrow();
    double step = PROBE_M / metresPerUnit;
    Pixel across = groundCm(toDegrees, origin, step, 0);
    Pixel up = groundCm(toDegrees, origin, 0, step);
    var measured =
        new Homography(
            across.x() / step, up.x() / step, 0, across.y() / step, up.y() / step, 0, 0, 0, 1);
    var zero = new Pixel(0, 0);
    boolean nearlyTrue =
        kind == Kind.PROJECTED
            && Math.abs(measured.zoomAt(zero) / cm - 1) < NEGLIGIBLE_STRETCH
            && measured.stretchAt(zero) < 1 + NEGLIGIBLE_STRETCH;
    return fromOrigin.then(nearlyTrue ? nominal : measured);
  }

  /** A step across the map as centimetres east and south, by WGS 84's radii of curvature. */
  private static Pixel groundCm(
      UnaryOperator<Pixel> toDegrees, Pixel middle, double dx, double dy) {
    Pixel from = toDegrees.apply(new Pixel(middle.x() - dx / 2, middle.y() - dy / 2));
    Pixel to = toDegrees.apply(new Pixel(middle.x() + dx / 2, middle.y() + dy / 2));
    double latitude = Math.toRadians((from.y() + to.y()) / 2);
    double w = 1 - ECCENTRICITY_SQUARED * StrictMath.pow(StrictMath.sin(latitude), 2);
    double cmPerDegree = 100 * METRES_PER_DEGREE / Math.sqrt(w);
    return new Pixel(
        Math.IEEEremainder(to.x() - from.x(), 360) * cmPerDegree * StrictMath.cos(latitude),
        (from.y() - to.y()) * cmPerDegree * (1 - ECCENTRICITY_SQUARED) / w);
  }

  private static CoordinateReferenceSystem parsed(String proj) {
    return new CRSFactory().createFromParameters("", proj);
  }
}
