package org.coralcensus.imaging.outline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;

/**
 * The one way in which outlines are read, in any format. Use one for a whole run, since a COCO file
 * may serve many photos. Threads may share it.
 */
public final class OutlineFiles {
  /** Where formats share an extension, the more particular comes first. */
  private final List<OutlineFormat> formats =
      List.of(
          new LabelImageFormat(),
          new RoiFiles(),
          new CocoFormat(),
          new LabelMeFormat(),
          new GeoJsonReader(),
          new ShapefileFormat(),
          new GeoPackageFormat(),
          new XyText());

  /** Outlines that have no photo, in the file's own coordinates. */
  public DrawingSet read(Path file) {
    return remarked(read(new OutlineSource(file, Optional.empty(), false), OutlineFormat::read));
  }

  /** The drawings of one photo, in its stored pixels. */
  public DrawingSet read(Path file, Path photo, ImageSize stored) {
    return read(file, photo, stored, false);
  }

  /**
   * The drawings of one photo, in its pixels.
   *
   * @param size of the photo as it was outlined
   * @param upright whether that was as EXIF turns it, rather than as it is stored
   */
  public DrawingSet read(Path file, Path photo, ImageSize size, boolean upright) {
    DrawingSet set =
        remarked(read(new OutlineSource(file, Optional.of(photo), upright), OutlineFormat::read));
    return MapPlacement.onPhoto(set.resizedTo(size, file), file, photo, size);
  }

  /** In the file's own coordinates. A damaged area may go unnoticed. */
  List<Drawing> linesAndPoints(Path file) {
    return read(new OutlineSource(file, Optional.empty(), false), OutlineFormat::linesAndPoints);
  }

  /** Every layer of a GIS file, each in its own coordinates. */
  public List<DrawingSet> layers(Path file) {
    return read(new OutlineSource(file, Optional.empty(), false), OutlineFormat::layers);
  }

  private static DrawingSet remarked(DrawingSet set) {
    return set.layer().isPresent() ? Attributes.remarkingOnUnused(set) : set;
  }

  private <T> T read(OutlineSource source, Reading<T> reading) {
    Path file = source.file();
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      return reading.of(
          formatsFor(file)
              .filter(format -> format.owns(source))
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          "is not a kind of outline file",
                          "Use one that ends in "
                              + extensions().collect(Collectors.joining(", .", ".", "")))),
          source);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  private interface Reading<T> {
    T of(OutlineFormat format, OutlineSource source) throws IOException;
  }

  Stream<String> extensions() {
    return formats.stream().flatMap(format -> format.extensions().stream()).distinct();
  }

  Stream<OutlineFormat> formatsFor(Path file) {
    return formats.stream()
        .filter(format -> format.extensions().contains(FileNames.extension(file)));
  }
}
