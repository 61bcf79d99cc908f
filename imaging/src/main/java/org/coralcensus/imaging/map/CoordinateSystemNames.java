package org.coralcensus.imaging.map;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;

/** Understands the ways in which files name a coordinate system. What it cannot is unsupported. */
public final class CoordinateSystemNames {
  private static final Pattern CODE = Pattern.compile("(?i).*\\b(EPSG|ESRI)\\b.*?[:/#](\\d{3,6})");

  /** Web Mercator's numbers from before EPSG gave it one. */
  private static final Set<Integer> WEB_MERCATOR = Set.of(3785, 900_913, 102_100, 102_113);

  /** The library searches its whole list for each code. */
  private static final Map<String, CoordinateSystem> BY_CODE = new ConcurrentHashMap<>();

  private CoordinateSystemNames() {}

  /** A URN, a code such as {@code EPSG:32604}, well-known text, or PROJ's words. */
  public static CoordinateSystem parse(String written) {
    String text = written.strip();
    if (text.matches("(?s)\\w+\\s*\\[.*")) {
      return WellKnownText.parse(text)
          .map(root -> root.system(text))
          .orElse(CoordinateSystem.unsupported("damaged well-known text", text));
    }
    if (text.startsWith("+")) {
      return CoordinateSystem.ofProj(text, text, text);
    }
    if (text.matches("(?i).*CRS:?8[34]h?")) {
      return CoordinateSystem.WGS84;
    }
    Matcher code = CODE.matcher(text.split(",crs:EPSG::(?=\\d+$)", -1)[0]);
    return code.matches()
        ? ofCode(code.group(1), Integer.parseInt(code.group(2)))
        : CoordinateSystem.unsupported(text, text);
  }

  static CoordinateSystem ofCode(String authority, int number) {
    String code =
        WEB_MERCATOR.contains(number)
            ? "EPSG:3857"
            : authority.toUpperCase(Locale.ROOT) + ":" + number;
    return code.matches("EPSG:(4326|4979)")
        ? CoordinateSystem.WGS84
        : BY_CODE.computeIfAbsent(code, CoordinateSystemNames::lookedUp);
  }

  private static CoordinateSystem lookedUp(String code) {
    String urn = "urn:ogc:def:crs:" + code.replace(":", "::");
    try {
      return CoordinateSystem.ofProj(
          code, new CRSFactory().createFromName(code).getParameterString().strip(), urn);
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException notListed) {
      return CoordinateSystem.unsupported(code, urn);
    }
  }
}
