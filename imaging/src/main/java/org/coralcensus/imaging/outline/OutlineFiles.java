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
          new GeoJsonReader(),
          new XyText());

  /** Outlines that have no photo, in the file's own coordinates. */
  public DrawingSet read(Path file) {
    return read(new OutlineSource(file, Optional.empty()));
  }

  /**
   * The drawings of one photo, in its pixels.
   *
   * @param size of the photo as it was outlined: stored, or upright
   */
  public DrawingSet read(Path file, Path photo, ImageSize size) {
    return read(new OutlineSource(file, Optional.of(photo))).resizedTo(size, file);
  }

  private DrawingSet read(OutlineSource source) {
    Path file = source.file();
    try {
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not a plain file");
      }
      return formatsFor(file)
          .filter(format -> format.owns(source))
          .findFirst()
          .orElseThrow(
              () ->
                  new InputException(
                      file,
                      "is not a kind of outline file",
                      "Use one that ends in "
                          + extensions().collect(Collectors.joining(", .", ".", ""))))
          .read(source);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  Stream<String> extensions() {
    return formats.stream().flatMap(format -> format.extensions().stream()).distinct();
  }

  Stream<OutlineFormat> formatsFor(Path file) {
    return formats.stream()
        .filter(format -> format.extensions().contains(FileNames.extension(file)));
  }
}
