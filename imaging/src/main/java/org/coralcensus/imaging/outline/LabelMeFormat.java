package org.coralcensus.imaging.outline;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;

/** Reads the JSON that LabelMe saves for one photo. LabelMe shows a photo as EXIF turns it. */
final class LabelMeFormat implements OutlineFormat {
  /** LabelMe writes its shapes before the photo's own bytes, after a few short keys. */
  private static final int SNIFFED_CHARACTERS = 4096;

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public boolean owns(OutlineSource source) {
    return source.json().path("shapes").isArray();
  }

  @Override
  public boolean isFoundByName(Path file) {
    return TextFile.startOf(file, SNIFFED_CHARACTERS)
        .matches("(?s).*\"(shapes|imageData)\"\\s*:.*");
  }

  @Override
  public DrawingSet read(OutlineSource source) {
    JsonNode root = source.json();
    Map<String, List<JsonNode>> colonies = new LinkedHashMap<>();
    int position = 0;
    for (JsonNode shape : root.path("shapes")) {
      position++;
      // Shapes of one label and group are patches of one thing.
      colonies
          .computeIfAbsent(
              shape.hasNonNull("group_id")
                  ? shape.path("label").asText() + " " + shape.path("group_id").asText()
                  : Integer.toString(position),
              id -> new ArrayList<>())
          .add(shape);
    }
    var drawings = new DrawingCollector(source.file());
    colonies.forEach(
        (id, shapes) -> {
          String label = shapes.get(0).path("label").asText("").strip();
          if (label.equals("_background_")) {
            drawings.skip(id, "it is labelled as background");
          } else {
            drawings.add(
                id,
                () ->
                    new Drawing(
                        id,
                        label.equals("__ignore__") ? "hidden" : label + flags(shapes.get(0)),
                        Rings.together(shapes.stream().map(LabelMeFormat::shapeOf).toList())));
          }
        });
    var size = new ImageSize(root.path("imageWidth").asInt(), root.path("imageHeight").asInt());
    DrawingSet set =
        drawings
            .result()
            .madeOn(Optional.of(size).filter(stated -> stated.width() > 0 && stated.height() > 0));
    return source
        .photo()
        .filter(photo -> !source.isUpright() && Files.exists(photo))
        .map(photo -> stored(set, Orientation.of(PhotoFile.info(photo)), source.file()))
        .orElse(set);
  }

  private static DrawingSet stored(DrawingSet set, Orientation turn, Path file) {
    // Early versions ignored EXIF, which shows where it swaps the sides.
    boolean asStored =
        turn.swapsSides()
            && set.drawnOn().equals(Optional.of(turn.stored()))
            && !turn.stored().equals(turn.upright());
    return asStored
        ? set
        : set.resizedTo(turn.upright(), file)
            .map(turn::toStored)
            .madeOn(Optional.of(turn.stored()));
  }

  private static String flags(JsonNode shape) {
    return shape
        .path("flags")
        .propertyStream()
        .filter(flag -> flag.getValue().asBoolean())
        .map(flag -> " !" + flag.getKey().replaceAll("[\\s#!]+", "_"))
        .collect(Collectors.joining());
  }

  private static Shape shapeOf(JsonNode shape) {
    Rings.requireFewEnough(shape.path("points").size());
    List<Pixel> points =
        shape
            .path("points")
            .valueStream()
            .map(
                pair ->
                    Rings.vertex(
                        pair.path(0).asDouble(Double.NaN), pair.path(1).asDouble(Double.NaN)))
            .toList();
    String type = shape.path("shape_type").asText("polygon");
    if (type.matches("rectangle|circle|mask") && points.size() < 2) {
      throw new BadShapeException("is a " + type + " with fewer than two points");
    }
    return switch (type) {
      case "polygon", "rotation", "oriented_rectangle" -> Rings.polygon(points);
      case "rectangle" ->
          Rings.polygon(
              points.size() > 2
                  ? points
                  : List.of(
                      points.get(0),
                      new Pixel(points.get(1).x(), points.get(0).y()),
                      points.get(1),
                      new Pixel(points.get(0).x(), points.get(1).y())));
      case "circle" -> circle(points.get(0), points.get(0).distanceTo(points.get(1)));
      case "line", "linestrip" -> new Shape.Line(points);
      case "point", "points" -> new Shape.Points(points);
      case "mask" -> mask(shape.path("mask").asText(""), points.get(0));
      default -> throw new BadShapeException("is of the unknown shape_type \"" + type + "\"");
    };
  }

  private static Shape circle(Pixel centre, double radius) {
    return Rois.oval(
        new Rectangle2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
  }

  /** A PNG in base 64, which covers the shape's box. */
  private static Shape mask(String encoded, Pixel corner) {
    try {
      byte[] png = Base64.getMimeDecoder().decode(encoded);
      if ((long) ByteBuffer.wrap(png).getInt(16) * ByteBuffer.wrap(png).getInt(20)
          > Runtime.getRuntime().maxMemory() / 10) {
        throw new BadShapeException("has a mask that is too large");
      }
      BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
      if (image == null) {
        throw new IOException("no image");
      }
      PixelRegion region =
          Contours.trace(
              (x, y) -> image.getRaster().getSample(x, y, 0) != 0,
              0,
              0,
              image.getWidth(),
              image.getHeight());
      return Shape.Area.of(
          region.map(Homography.shift(Math.floor(corner.x()), Math.floor(corner.y()))::apply));
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadShapeException("has a mask that is damaged or too large");
    }
  }
}
