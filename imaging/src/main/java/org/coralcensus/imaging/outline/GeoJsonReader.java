package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.CoordinateSystemNames;

/**
 * Reads GeoJSON, in pixels or on a map, as this program, QuPath, CoralNet-Toolbox and a GIS write
 * it.
 */
final class GeoJsonReader implements OutlineFormat {
  @Override
  public List<String> extensions() {
    return List.of("geojson", "json");
  }

  @Override
  public boolean isFoundByName(Path file) {
    return FileNames.extension(file).equals("geojson");
  }

  @Override
  public DrawingSet read(OutlineSource source) {
    Path file = source.file();
    JsonNode root = source.json();
    if (root.path(GeoJsonWriter.VERSION_KEY).asInt() > GeoJsonWriter.VERSION) {
      throw new InputException(file, "was written by a newer Coral Census", "Update this one");
    }
    var drawings = new DrawingCollector(file);
    int position = 0;
    for (JsonNode feature : features(file, root)) {
      position++;
      JsonNode properties = feature.path("properties");
      String id =
          firstText(feature.path("id"), properties.path("id")).orElse(Integer.toString(position));
      JsonNode geometry =
          feature.has("coordinates") || feature.has("geometries")
              ? feature
              : feature.path("geometry");
      if (properties.path("classification").path("name").asText().endsWith("*")) {
        drawings.skip(id, "QuPath leaves its class out of measurements");
      } else if (geometry.isNull()) {
        drawings.skip(id, "it has no geometry");
      } else if (isType(geometry, "MultiLineString") && geometry.path("coordinates").size() != 1) {
        drawings.skip(id, "it is several lines in one; make each a feature of its own");
      } else {
        drawings.add(
            id, () -> new Drawing(id, nameOf(properties), shapeOf(geometry), others(properties)));
      }
    }
    Optional<CoordinateSystem> system = systemOf(root.path("crs"));
    DrawingSet set = drawings.result();
    // This program's own names are complete, and its coordinates are pixels unless it says
    // otherwise.
    boolean own = root.has(GeoJsonWriter.VERSION_KEY);
    DrawingSet named =
        own
            ? set
            : Attributes.naming(
                source.photo().map(photo -> Attributes.ofPhoto(set, file, photo)).orElse(set));
    return own && system.isEmpty() ? set : MapLayer.of(named, FileNames.stem(file), system);
  }

  private static Optional<CoordinateSystem> systemOf(JsonNode crs) {
    JsonNode properties = crs.path("properties");
    return firstText(crs, properties.path("name"), properties.path("href"), properties.path("wkt"))
        .or(() -> firstText(properties.path("code")).map(code -> "EPSG:" + code))
        .map(CoordinateSystemNames::parse);
  }

  private static Iterable<JsonNode> features(Path file, JsonNode root) {
    if (root.isArray()) {
      return root;
    }
    if (root.path("features").isArray()) {
      return root.path("features");
    }
    if (root.has("geometry") || root.has("coordinates") || root.has("geometries")) {
      return List.of(root);
    }
    throw new InputException(
        file,
        "is not GeoJSON: it has no features",
        "For a TagLab project or COCO file, use coralcensus import");
  }

  private static String nameOf(JsonNode properties) {
    return firstText(properties.path("name"), properties.path("Name"), properties.path("NAME"))
        .orElse("");
  }

  private static Optional<String> firstText(JsonNode... nodes) {
    return Arrays.stream(nodes)
        .filter(node -> node.isTextual() || node.isNumber())
        .map(node -> node.asText().strip())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  private static Map<String, String> others(JsonNode properties) {
    Map<String, String> others = new TreeMap<>();
    for (Map.Entry<String, JsonNode> property : properties.properties()) {
      JsonNode value = property.getValue();
      if (!property.getKey().equals("name") && !value.isNull()) {
        others.put(property.getKey(), value.isContainerNode() ? value.toString() : value.asText());
      }
    }
    // QuPath derives "Acropora: bleached" from the class Acropora.
    JsonNode quPath = properties.path("classification");
    if (quPath.isObject()) {
      others.remove("classification");
    }
    firstText(quPath.path("name"), quPath.path("names").path(0))
        .ifPresent(name -> others.put("classification", name.split(": ", -1)[0]));
    return others;
  }

  private static boolean isType(JsonNode geometry, String type) {
    return geometry.path("type").asText().strip().equalsIgnoreCase(type);
  }

  private static Shape shapeOf(JsonNode geometry) {
    JsonNode coordinates = geometry.path("coordinates");
    String type = geometry.path("type").asText().strip();
    return switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> new Shape.Points(List.of(position(coordinates)));
      case "multipoint" -> new Shape.Points(positions(coordinates));
      case "linestring" -> new Shape.Line(positions(coordinates));
      case "multilinestring" -> new Shape.Line(positions(coordinates.path(0)));
      case "polygon" -> polygon(coordinates);
      case "multipolygon" -> Rings.together(each(coordinates, GeoJsonReader::polygon));
      case "geometrycollection" ->
          Rings.together(each(geometry.path("geometries"), GeoJsonReader::shapeOf));
      default ->
          throw new BadShapeException("has no GeoJSON geometry (its type is \"" + type + "\")");
    };
  }

  private static Shape polygon(JsonNode rings) {
    return Rings.withHoles(each(rings, GeoJsonReader::positions));
  }

  private static List<Pixel> positions(JsonNode list) {
    Rings.requireFewEnough(list.size());
    return each(list, GeoJsonReader::position);
  }

  private static Pixel position(JsonNode pair) {
    if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
      throw new BadShapeException("has a position that is not a pair of numbers");
    }
    return Rings.vertex(pair.path(0).doubleValue(), pair.path(1).doubleValue());
  }

  private static <T> List<T> each(JsonNode list, Function<JsonNode, T> reading) {
    if (!list.isArray()) {
      throw new BadShapeException("has coordinates that are not nested as its type demands");
    }
    return list.valueStream().map(reading).toList();
  }
}
