package org.coralcensus.imaging.outline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One kind of outline file. To add another, implement this and list it in {@link OutlineFiles}. */
interface OutlineFormat {
  /** In lower case, without the dot. */
  List<String> extensions();

  /**
   * Whether a file with one of these extensions is of this format. The first that says so reads it.
   */
  default boolean owns(OutlineSource source) {
    return true;
  }

  /** Whether such a file holds a photo's outlines if it lies beside the photo and has its name. */
  default boolean isFoundByName(Path file) {
    return true;
  }

  /** The shapes in the file's own coordinates. A damaged file throws {@code InputException}. */
  DrawingSet read(OutlineSource source) throws IOException;

  /** The shapes that are not areas. A format may be quicker by leaving its areas unread. */
  default List<Drawing> linesAndPoints(OutlineSource source) throws IOException {
    return read(source).drawings().stream().filter(drawing -> !drawing.isArea()).toList();
  }

  /** Every layer, for a format that can hold several. */
  default List<DrawingSet> layers(OutlineSource source) throws IOException {
    return List.of(read(source));
  }

  /** Every file that {@link #read} opens for this one, so that a change to any can be noticed. */
  default List<Path> parts(Path file) {
    return List.of(file);
  }
}
