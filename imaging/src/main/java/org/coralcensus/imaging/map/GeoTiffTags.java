package org.coralcensus.imaging.map;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.photo.TiffPage;

/** Reads a TIFF's place on the map. The numbers of tags and keys are those of OGC GeoTIFF 1.1. */
final class GeoTiffTags {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int KEY_DIRECTORY = 34735;
  private static final int DOUBLE_VALUES = 34736;
  private static final int TEXT_VALUES = 34737;

  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CODE = 2048;
  private static final int SEMI_MAJOR_AXIS = 2057;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PROJECTED_CODE = 3072;
  private static final int PROJECTION_CODE = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT_CODE = 3076;
  private static final int UNIT_SIZE = 3077;

  private static final int PROJECTED_MODEL = 1;
  private static final int GEOGRAPHIC_MODEL = 2;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;

  private static final Map<Integer, Double> METRES_BY_UNIT_CODE =
      Map.of(
          9001,
          1.0,
          9002,
          0.3048,
          9003,
          1200.0 / 3937,
          9036,
          1000.0,
          9096,
          0.9144,
          1025,
          0.001,
          1033,
          0.01);
  private static final Map<Integer, String> METHODS =
      Map.of(
          1, "tmerc", 7, "merc", 8, "lcc", 9, "lcc", 10, "laea", 11, "aea", 12, "aeqd", 16,
          "sterea", 17, "eqc", 28, "cea");

  /** PROJ's words for the keys from 3078 on. */
  private static final List<String> PARAMETERS =
      List.of(
          "lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0", "lon_0", "lat_0", "x_0", "y_0", "lon_0",
          "lat_0", "x_0", "y_0", "k_0", "k_0");

  private final TiffPage page;
  private final Map<Integer, Double> keys = new HashMap<>();

  GeoTiffTags(TiffPage page) throws IOException {
    this.page = page;
    double[] directory = page.numbers(KEY_DIRECTORY);
    double[] doubles = page.numbers(DOUBLE_VALUES);
    for (int at = 4; at + 3 < directory.length; at += 4) {
      double value = directory[at + 3];
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], value);
      } else if (directory[at + 1] == DOUBLE_VALUES && value >= 0 && value < doubles.length) {
        keys.put((int) directory[at], doubles[(int) value]);
      }
    }
  }

  Optional<Homography> toMap() throws IOException {
    double[] m = page.numbers(TRANSFORMATION);
    double[] scale = page.numbers(PIXEL_SCALE);
    double[] tie = page.numbers(TIE_POINTS);
    double toCorner = code(RASTER_TYPE) == PIXEL_IS_POINT ? -0.5 : 0;
    Homography fromCorner = Homography.shift(toCorner, toCorner);
    if (scale.length >= 2 && tie.length >= 6) {
      return Optional.of(
          fromCorner
              .then(Homography.shift(-tie[0], -tie[1]))
              .then(new Homography(scale[0], 0, tie[3], 0, -scale[1], tie[4], 0, 0, 1)));
    }
    return m.length == 16
        ? Optional.of(fromCorner.then(new Homography(m[0], m[1], m[3], m[4], m[5], m[7], 0, 0, 1)))
        : Optional.empty();
  }

  Optional<CoordinateSystem> system() throws IOException {
    String citations = page.text(TEXT_VALUES);
    double unit =
        METRES_BY_UNIT_CODE.getOrDefault(code(UNIT_CODE), keys.getOrDefault(UNIT_SIZE, 0.0));
    Matcher esri = Pattern.compile("ESRI PE String = ([^|]+)").matcher(citations);
    if (isListed(PROJECTED_CODE)) {
      return Optional.of(inUnit(CoordinateSystemNames.ofCode("EPSG", code(PROJECTED_CODE)), unit));
    }
    if (esri.find()) {
      return Optional.of(CoordinateSystemNames.parse(esri.group(1)));
    }
    if (code(MODEL_TYPE) == GEOGRAPHIC_MODEL
        || (code(MODEL_TYPE) == 0 && isListed(GEOGRAPHIC_CODE))) {
      return Optional.of(
          Optional.of(code(GEOGRAPHIC_CODE))
              .filter(code -> isListed(GEOGRAPHIC_CODE))
              .map(code -> CoordinateSystemNames.ofCode("EPSG", code))
              .filter(CoordinateSystem::isSupported)
              .orElse(CoordinateSystem.WGS84));
    }
    if (keys.containsKey(METHOD) || isListed(PROJECTION_CODE)) {
      return Optional.of(userDefined(citations.split("\\|", -1)[0], unit > 0 ? unit : 1));
    }
    boolean flat = Set.of(0, PROJECTED_MODEL, USER_DEFINED).contains(code(MODEL_TYPE));
    return flat
        ? Optional.of(unit).filter(metres -> metres > 0).map(CoordinateSystem::local)
        : Optional.of(CoordinateSystem.unsupported("geocentric coordinates", citations));
  }

  /** A file may name a listed system, and yet count in another unit. */
  private static CoordinateSystem inUnit(CoordinateSystem listed, double metresPerUnit) {
    if (!listed.isSupported()
        || metresPerUnit == 0
        || Math.abs(metresPerUnit / listed.metresPerUnit() - 1) < 1e-7) {
      return listed;
    }
    String proj =
        listed.proj().replaceAll(" \\+(units|to_meter)=\\S+", "") + " +to_meter=" + metresPerUnit;
    return CoordinateSystem.ofProj(listed.name(), proj, proj);
  }

  private CoordinateSystem userDefined(String name, double metresPerUnit) {
    String datum =
        keys.containsKey(SEMI_MAJOR_AXIS)
            ? WellKnownText.ellipsoid(
                keys.get(SEMI_MAJOR_AXIS), keys.getOrDefault(INVERSE_FLATTENING, 0.0))
            : " +datum=WGS84";
    int projection = code(PROJECTION_CODE);
    Map<String, Double> parameters = new HashMap<>();
    for (int i = 0; i < PARAMETERS.size(); i++) {
      Double value = keys.get(UNIT_SIZE + 1 + i);
      if (value != null) {
        parameters.put(
            PARAMETERS.get(i), PARAMETERS.get(i).matches("[xy]_0") ? value * metresPerUnit : value);
      }
    }
    // EPSG numbers UTM's northern zones from 16001, and its southern ones from 16101.
    boolean utm = projection / 200 == 80 && projection % 100 <= 60;
    String method =
        utm
            ? "utm +zone=" + projection % 100 + (projection > 16100 ? " +south" : "")
            : METHODS.get(code(METHOD));
    if (method == null) {
      return CoordinateSystem.unsupported(name, name + parameters);
    }
    String proj = WellKnownText.proj(method, utm ? Map.of() : parameters, datum, metresPerUnit);
    return CoordinateSystem.ofProj(name, proj, proj);
  }

  private boolean isListed(int key) {
    return code(key) > 0 && code(key) < USER_DEFINED;
  }

  private int code(int key) {
    return keys.getOrDefault(key, 0.0).intValue();
  }
}
