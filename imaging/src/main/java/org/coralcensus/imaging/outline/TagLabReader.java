package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.JsonFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;

/** Reads the JSON in which TagLab saves a project. */
final class TagLabReader {
  private static final LocalDate UNKNOWN_DATE = LocalDate.of(1955, 11, 5);

  /** CoralNet-Toolbox gives every photo this date, with a scale of 1. */
  private static final LocalDate TOOLBOX_DATE = LocalDate.of(2000, 1, 1);

  private static final Pattern DATE = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)");
  private static final Pattern STEP = Pattern.compile("[^\\s,]+");

  /** TagLab's whole numbers are the centres of pixels. */
  private static final double TO_CORNER = 0.5;

  private final Path file;

  TagLabReader(Path file) {
    this.file = file;
  }

  TagLabProject read() {
    JsonNode root = JsonFile.read(file);
    if (root.has("Segmentation Data")) {
      return new TagLabProject(List.of(firstGeneration(root)), List.of());
    }
    JsonNode images = root.path("images");
    if (!images.isArray() || images.valueStream().anyMatch(image -> !image.has("annotations"))) {
      throw new InputException(
          file,
          "is not a TagLab project",
          "Give the .json file that TagLab saves with File > Save Project");
    }
    return new TagLabProject(
        IntStream.range(0, images.size())
            .mapToObj(i -> image(images.path(i), i + 1, root))
            .toList(),
        root.path("correspondences").valueStream().flatMap(this::correspondences).toList());
  }

  private TagLabProject.Image firstGeneration(JsonNode root) {
    String photo = text(root.path("Map File"));
    String name = photo.replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "");
    return new TagLabProject.Image(
        name,
        name,
        photo,
        Optional.empty(),
        date(root.path("Acquisition Date")),
        scale(name, root.path("Map Scale")),
        Optional.empty(),
        regions(root.path("Segmentation Data")),
        false);
  }

  private TagLabProject.Image image(JsonNode image, int position, JsonNode root) {
    String id = text(image.path("id")).isEmpty() ? "Map " + position : text(image.path("id"));
    String name = text(image.path("name"));
    JsonNode annotations = image.path("annotations");
    var size = new ImageSize(image.path("width").asInt(), image.path("height").asInt());
    Optional<LocalDate> date = date(image.path("acquisition_date"));
    OptionalDouble scale = scale(id, image.path("map_px_to_mm_factor"));
    boolean unitScale = scale.orElse(1) == 1;
    boolean toolbox = date.equals(Optional.of(TOOLBOX_DATE)) && (unitScale || size.pixels() == 0);
    return new TagLabProject.Image(
        id,
        name.isEmpty() ? id : name,
        image
            .path("channels")
            .valueStream()
            .filter(channel -> !text(channel.path("type")).equalsIgnoreCase("DEM"))
            .map(channel -> text(channel.path("filename")))
            .findFirst()
            .orElse(""),
        Optional.of(size).filter(stated -> stated.width() > 0 && stated.height() > 0),
        date.filter(day -> !toolbox),
        toolbox && unitScale ? OptionalDouble.empty() : scale,
        box(root.path("working_area")).or(() -> box(image.path("working_area"))),
        regions(annotations.isObject() ? annotations.path("regions") : annotations),
        toolbox);
  }

  /** Top, left, width and height. */
  private static Optional<PixelRegion> box(JsonNode box) {
    double top = box.path(0).asDouble();
    double left = box.path(1).asDouble();
    double width = box.path(2).asDouble();
    double height = box.path(3).asDouble();
    return width > 0 && height > 0 && Double.isFinite(top + left + width + height)
        ? Optional.of(PixelRegion.box(left, top, left + width, top + height))
        : Optional.empty();
  }

  /** TagLab itself takes any other spelling for an unknown date. */
  private static Optional<LocalDate> date(JsonNode node) {
    Matcher date = DATE.matcher(text(node));
    if (!date.lookingAt()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
              LocalDate.of(
                  Integer.parseInt(date.group(1)),
                  Integer.parseInt(date.group(2)),
                  Integer.parseInt(date.group(3))))
          .filter(day -> !day.equals(UNKNOWN_DATE));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private OptionalDouble scale(String image, JsonNode node) {
    String text = text(node);
    try {
      double mmPerPx =
          text.isEmpty() || text.equals("None") ? 0 : Double.parseDouble(text.replace(',', '.'));
      return mmPerPx > 0 && Double.isFinite(mmPerPx)
          ? OptionalDouble.of(mmPerPx)
          : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      throw new InputException(
              file,
              "map " + image,
              "its pixel size \"" + text + "\" is not a number",
              "Correct it in TagLab's map settings")
          .because(e);
    }
  }

  private DrawingSet regions(JsonNode regions) {
    var drawings = new DrawingCollector(file);
    for (int i = 0; i < regions.size(); i++) {
      JsonNode region = regions.path(i);
      String id = id(region.path("id")).orElse("region" + (i + 1));
      String taxon = text(region.path("class name"));
      String note = text(region.path("note"));
      drawings.add(
          id,
          () ->
              new Drawing(
                  id,
                  taxon.equals("Empty") ? "" : taxon,
                  areaOf(region),
                  note.isEmpty() ? Map.of() : Map.of("note", note)));
    }
    return drawings.result();
  }

  private static Shape areaOf(JsonNode region) {
    List<List<Pixel>> rings =
        Stream.concat(
                Stream.of(region.path("contour")), region.path("inner contours").valueStream())
            .map(TagLabReader::contour)
            .toList();
    return Shape.Area.of(Rings.withHoles(rings).region());
  }

  private static List<Pixel> contour(JsonNode contour) {
    if (contour.isTextual()) {
      return summed(contour.asText());
    }
    if (!contour.isArray()) {
      throw new BadShapeException("has no contour");
    }
    return contour
        .valueStream()
        .map(
            pair ->
                Rings.vertex(
                    pair.path(0).asDouble(Double.NaN) + TO_CORNER,
                    pair.path(1).asDouble(Double.NaN) + TO_CORNER))
        .toList();
  }

  /** Steps in x and y, in tenths of a pixel, from the origin. */
  private static List<Pixel> summed(String steps) {
    List<Pixel> ring = new ArrayList<>();
    double x = 0;
    double y = 0;
    try {
      for (Matcher step = STEP.matcher(steps); step.find(); ) {
        x += Double.parseDouble(step.group());
        y += Double.parseDouble(step.find() ? step.group() : "");
        ring.add(Rings.vertex((x + 10 * TO_CORNER) / 10, (y + 10 * TO_CORNER) / 10));
        Rings.requireFewEnough(ring.size());
      }
    } catch (NumberFormatException e) {
      throw new BadShapeException("has a contour that is not pairs of numbers");
    }
    return ring;
  }

  /** Rows are [genet,] id, next id, two areas, class, action and split or fuse. */
  private Stream<TagLabProject.Correspondence> correspondences(JsonNode table) {
    String source = text(table.path("source"));
    String target = text(table.path("target"));
    return table
        .path("correspondences")
        .valueStream()
        .map(
            row -> {
              if (row.size() != 7 && row.size() != 8) {
                throw new InputException(
                    file,
                    "correspondences from " + source + " to " + target,
                    "a row has " + row.size() + " values, not 7 or 8",
                    "Open and save the project in TagLab");
              }
              int first = row.size() - 7;
              return new TagLabProject.Correspondence(
                  source, id(row.path(first)), target, id(row.path(first + 1)));
            });
  }

  private static Optional<String> id(JsonNode node) {
    double id = node.asDouble(-1);
    return id >= 0 ? Optional.of(Long.toString((long) id)) : Optional.empty();
  }

  private static String text(JsonNode node) {
    return node.isNull() ? "" : node.asText().strip();
  }
}
