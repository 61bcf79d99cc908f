package org.coralcensus.imaging.map;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One node of a coordinate system in well-known text: OGC's versions 1 and 2, or Esri's. Proj4J has
 * no reader for it.
 *
 * @param values the node's quoted texts and numbers, of which the first is its name
 */
record WellKnownText(String keyword, List<String> values, List<WellKnownText> children) {
  private static final Pattern TOKEN =
      Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|(\\w++)\\s*+[\\[(]|([\\])])|([^\\s,\\[\\]()\"]++)");
  private static final int DEEPEST = 30;
  private static final String UNIT = "(LENGTH)?UNIT";

  /** From patterns for a method's name, in lower case and letters only, to PROJ's word. */
  private static final List<Map.Entry<String, String>> METHODS =
      List.of(
          Map.entry("transversemercator|gausskruger", "tmerc"),
          Map.entry("mercator(sp|variant.)?", "merc"),
          Map.entry("lambert(conformalconic|conicconformal)(sp)?", "lcc"),
          Map.entry("albers.*", "aea"),
          Map.entry("lambertazimuthalequalarea", "laea"),
          Map.entry("azimuthalequidistant", "aeqd"),
          Map.entry("(oblique|double)stereographic", "sterea"),
          Map.entry("equirectangular|equidistantcylindrical|platecarree", "eqc"),
          Map.entry("cylindricalequalarea|behrmann", "cea"));

  private static final List<Map.Entry<String, String>> PARAMETERS =
      List.of(
          Map.entry("falseeasting|eastingat.*", "x_0"),
          Map.entry("falsenorthing|northingat.*", "y_0"),
          Map.entry("centralmeridian|longitudeof.*", "lon_0"),
          Map.entry("standardparallel1|latitudeof1ststandardparallel", "lat_1"),
          Map.entry("standardparallel2|latitudeof2ndstandardparallel", "lat_2"),
          Map.entry("latitudeof.*", "lat_0"),
          Map.entry("scalefactor.*", "k_0"));

  /** Empty if the brackets do not match. */
  static Optional<WellKnownText> parse(String text) {
    Deque<WellKnownText> open = new ArrayDeque<>();
    for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < DEEPEST; ) {
      if (token.group(2) != null) {
        open.push(
            new WellKnownText(
                token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(3) == null) {
        open.element().values.add(Objects.requireNonNullElse(token.group(1), token.group()));
      } else if (open.size() == 1) {
        return Optional.of(open.pop());
      } else {
        WellKnownText closed = open.pop();
        open.element().children.add(closed);
      }
    }
    return Optional.empty();
  }

  /** The horizontal system that this node describes. */
  CoordinateSystem system(String text) {
    Optional<CoordinateSystem> coded =
        child("AUTHORITY|ID")
            .filter(id -> id.number(1) > 0)
            .map(id -> CoordinateSystemNames.ofCode(id.name(), (int) id.number(1)))
            .filter(CoordinateSystem::isSupported);
    CoordinateSystem unsupported = CoordinateSystem.unsupported(name(), text);
    return coded.orElseGet(
        () ->
            switch (keyword) {
              case "COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS" ->
                  children.isEmpty() ? unsupported : children.get(0).system(text);
              case "LOCAL_CS", "ENGCRS", "ENGINEERINGCRS" ->
                  metresPerUnit() > 0 ? CoordinateSystem.local(metresPerUnit()) : unsupported;
              case "GEOGCS", "GEOGCRS", "GEODCRS" ->
                  isInDegrees()
                      ? CoordinateSystem.ofProj(
                          name() + ", in degrees", "+proj=longlat" + datum(), text)
                      : unsupported;
              case "PROJCS", "PROJCRS" -> projected(text);
              default -> unsupported;
            });
  }

  private CoordinateSystem projected(String text) {
    String written = all("PROJECTION|METHOD").findFirst().map(WellKnownText::name).orElse("");
    String method = key(written).replaceAll("\\d", "");
    if (method.matches("mercatorauxiliarysphere|.*pseudomercator")
        || key(name()).matches(".*(pseudo|web)mercator.*")) {
      return CoordinateSystemNames.ofCode("EPSG", 3857);
    }
    Map<String, Double> parameters = new TreeMap<>();
    all("PARAMETER")
        .forEach(
            parameter ->
                translated(PARAMETERS, key(parameter.name()))
                    .ifPresent(
                        word ->
                            parameters.put(
                                word,
                                parameter.number(1)
                                    * (word.matches("[xy]_0")
                                        ? parameter
                                            .child(UNIT)
                                            .map(unit -> unit.number(1))
                                            .orElse(metresPerUnit())
                                        : 1))));
    return translated(METHODS, method)
        .filter(word -> metresPerUnit() > 0)
        .map(
            word ->
                CoordinateSystem.ofProj(
                    name(), proj(word, parameters, datum(), metresPerUnit()), text))
        .orElse(CoordinateSystem.unsupported(name() + ", projected by " + written, text));
  }

  /** A definition in PROJ's words. Offsets are in metres, and angles in degrees. */
  static String proj(
      String method, Map<String, Double> parameters, String datum, double metresPerUnit) {
    Map<String, Double> all = new TreeMap<>(parameters);
    if (method.matches("merc|eqc|cea") && all.containsKey("lat_1")) {
      all.put("lat_ts", all.remove("lat_1"));
    }
    if (method.equals("lcc")) {
      all.putIfAbsent("lat_1", all.getOrDefault("lat_0", 0.0));
      all.putIfAbsent("lat_2", all.get("lat_1"));
    }
    return "+proj="
        + method
        + all.entrySet().stream()
            .map(entry -> " +" + entry.getKey() + "=" + plain(entry.getValue()))
            .collect(Collectors.joining())
        + datum
        + " +to_meter="
        + metresPerUnit;
  }

  /** The library reads an E in an angle as "east". */
  private static String plain(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "?";
  }

  static String ellipsoid(double radiusM, double inverseFlattening) {
    return " +a="
        + radiusM
        + " +b="
        + (inverseFlattening > 0 ? radiusM * (1 - 1 / inverseFlattening) : radiusM);
  }

  private String datum() {
    return all("SPHEROID|ELLIPSOID")
            .findFirst()
            .map(shape -> ellipsoid(shape.number(1), shape.number(2)))
            .orElse(" +datum=WGS84")
        + all("TOWGS84")
            .findFirst()
            .map(shift -> " +towgs84=" + String.join(",", shift.values))
            .orElse("");
  }

  private boolean isInDegrees() {
    return all("CS").noneMatch(axes -> axes.name().equalsIgnoreCase("Cartesian"))
        && child("(ANGLE)?UNIT")
            .map(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) < 1e-6)
            .orElse(true);
  }

  /** Zero where no unit is given. */
  private double metresPerUnit() {
    return child(UNIT)
        .or(() -> child("AXIS").flatMap(axis -> axis.child(UNIT)))
        .map(unit -> unit.number(1))
        .orElse(0.0);
  }

  private static Optional<String> translated(List<Map.Entry<String, String>> words, String key) {
    return words.stream()
        .filter(word -> key.matches(word.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  private String name() {
    return values.isEmpty() ? keyword : values.get(0);
  }

  private double number(int place) {
    return place < values.size()
            && values.get(place).matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        ? Double.parseDouble(values.get(place))
        : Double.NaN;
  }

  private Optional<WellKnownText> child(String keywords) {
    return children.stream().filter(child -> child.keyword.matches(keywords)).findFirst();
  }

  private Stream<WellKnownText> all(String keywords) {
    return children.stream()
        .flatMap(child -> child.keyword.matches(keywords) ? Stream.of(child) : child.all(keywords));
  }
}
