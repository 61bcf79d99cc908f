package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.JsonFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;

/** COCO annotations, as polygons or masks, for many images or (as SAM writes them) for one. */
public final class CocoFile {
  public static final String SOURCE = "coco";

  public static final String CROWD_FLAG = " !crowd";
  private static final String REMEDY =
      "Export the annotations again, as COCO instance segmentation";

  /** One annotated image. {@code name} is its path in the file, with forward slashes. */
  public record Image(String id, String name, Optional<ImageSize> size) {}

  private final Path file;
  private final boolean allAreCrowds;
  private final List<Image> images = new ArrayList<>();
  private final Map<String, String> categories = new HashMap<>();
  private final Map<String, List<JsonNode>> annotations = new HashMap<>();

  CocoFile(Path file, JsonNode root) {
    if (!isCoco(root)) {
      throw new InputException(file, "is not COCO: it needs `images` and `annotations`", REMEDY);
    }
    this.file = file;
    allAreCrowds =
        root.path("annotations").size() > 1
            && root.path("annotations").valueStream().allMatch(CocoFile::isCrowd);
    boolean single = !root.has("images");
    for (JsonNode image : single ? List.of(root.path("image")) : root.path("images")) {
      var size = new ImageSize(image.path("width").asInt(), image.path("height").asInt());
      images.add(
          new Image(
              single ? "" : image.path("id").asText(),
              image.path("file_name").asText().replace('\\', '/'),
              Optional.of(size).filter(s -> s.width() > 0 && s.height() > 0)));
    }
    root.path("categories")
        .forEach(c -> categories.put(c.path("id").asText(), c.path("name").asText()));
    for (JsonNode annotation : root.path("annotations")) {
      annotations
          .computeIfAbsent(
              single ? "" : annotation.path("image_id").asText(), id -> new ArrayList<>())
          .add(annotation);
    }
  }

  public static CocoFile read(Path file) {
    return new CocoFile(file, JsonFile.read(file));
  }

  static boolean isCoco(JsonNode root) {
    return root.path("annotations").isArray()
        && (root.path("images").isArray() || root.path("image").isObject());
  }

  public List<Image> images() {
    return List.copyOf(images);
  }

  /** The image whose path has the longest ending in common with the photo's. */
  Image imageOf(Path photo) {
    ToIntFunction<Image> shared = image -> sharedEnding(photo, image);
    int most = images.stream().mapToInt(shared).max().orElse(0);
    List<Image> best = images.stream().filter(image -> shared.applyAsInt(image) == most).toList();
    if (most == 0 || best.size() > 1) {
      throw new InputException(
          file,
          (most == 0 ? "has no image named " : "has several images named ") + FileNames.name(photo),
          "Make one `file_name` in it match the photo's path");
    }
    return best.get(0);
  }

  /** How many names, from the file's own upward, a photo's path shares with an image's. */
  public static int sharedEnding(Path photo, Image image) {
    Path path = photo.toAbsolutePath().normalize();
    String[] names = image.name().split("/", -1);
    int shared = 0;
    while (shared < Math.min(names.length, path.getNameCount())
        && FileNames.folded(names[names.length - 1 - shared])
            .equals(FileNames.folded(path.getName(path.getNameCount() - 1 - shared).toString()))) {
      shared++;
    }
    return shared;
  }

  /** An image's outlines, in its own pixels. A box alone is no outline, and is skipped. */
  public DrawingSet drawings(Image image) {
    List<Drawing> drawings = new ArrayList<>();
    List<DrawingSet.Skipped> skipped = new ArrayList<>();
    List<String> crowds = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    for (JsonNode annotation : annotations.getOrDefault(image.id(), List.of())) {
      String id = annotation.path("id").asText(Integer.toString(ids.size() + 1));
      while (!ids.add(id)) {
        id += "+";
      }
      PixelRegion region = regionOf(annotation.path("segmentation"), image, id);
      if (region.isEmpty()) {
        skipped.add(new DrawingSet.Skipped(id, "it has no polygon or mask with any area"));
        continue;
      }
      String name = categories.getOrDefault(annotation.path("category_id").asText(), "");
      var drawing =
          new Drawing(id, "", Shape.Area.of(region)).ofClass(name).with(Drawing.SOURCE, SOURCE);
      // COCO's crowd is many objects that were not told apart, but some exporters mark every mask
      // so.
      if (isCrowd(annotation) && (region.patches().size() > 1 || !allAreCrowds)) {
        drawing = drawing.named(name + CROWD_FLAG);
        crowds.add(id);
      }
      JsonNode score =
          annotation.has("score") ? annotation.path("score") : annotation.path("predicted_iou");
      drawings.add(score.isNumber() ? drawing.with(Drawing.CONFIDENCE, score.asText()) : drawing);
    }
    DrawingSet set = new DrawingSet(drawings, skipped).madeOn(image.size());
    return crowds.isEmpty()
        ? set
        : set.remarking(
            "Annotations that are marked as a crowd (iscrowd) may each be several colonies: "
                + String.join(", ", crowds)
                + ". They are flagged `crowd`, and kept out of growth fits.",
            "Outline those colonies one by one.");
  }

  private static boolean isCrowd(JsonNode annotation) {
    return annotation.path("iscrowd").asBoolean();
  }

  private PixelRegion regionOf(JsonNode segmentation, Image image, String id) {
    try {
      if (segmentation.has("counts")) {
        return mask(segmentation, image);
      }
      return ((Shape.Area)
              (segmentation.path(0).isNumber()
                  ? polygon(segmentation)
                  : Rings.together(segmentation.valueStream().map(CocoFile::polygon).toList())))
          .region();
    } catch (IllegalArgumentException e) {
      throw new InputException(file, "annotation " + id, String.valueOf(e.getMessage()), REMEDY)
          .because(e);
    }
  }

  private static PixelRegion mask(JsonNode segmentation, Image image) {
    var size =
        new ImageSize(
            segmentation.path("size").path(1).asInt(), segmentation.path("size").path(0).asInt());
    if (!image.size().orElse(size).equals(size)) {
      throw new IllegalArgumentException("its mask, " + size + ", is not the size of its image");
    }
    JsonNode counts = segmentation.path("counts");
    return RunLengths.region(
        counts.isTextual()
            ? RunLengths.unpack(counts.asText())
            : counts.valueStream().mapToLong(JsonNode::asLong).toArray(),
        size);
  }

  private static Shape polygon(JsonNode xy) {
    Rings.requireFewEnough(xy.size() / 2);
    if (xy.size() % 2 != 0 || !xy.valueStream().allMatch(JsonNode::isNumber)) {
      throw new IllegalArgumentException("its polygon is not a list of x and y");
    }
    return Rings.polygon(
        IntStream.range(0, xy.size() / 2)
            .mapToObj(i -> Rings.vertex(xy.get(2 * i).asDouble(), xy.get(2 * i + 1).asDouble()))
            .toList());
  }
}
