package org.coralcensus.imaging.outline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.TiffPage;

/** The ROIs that ImageJ saves inside a TIFF: its overlay, and whatever was selected. */
record TiffRois(List<byte[]> overlay, List<byte[]> selection) {
  private static final int METADATA_LENGTHS = 50838;
  private static final int METADATA = 50839;
  private static final int SIGNATURE = 0x494a494a;
  private static final int OVERLAY = 0x6f766572;
  private static final int SELECTION = 0x726f6920;

  static boolean isTiff(Path file) {
    return FileNames.extension(file).matches("tiff?");
  }

  /** None for any other kind of file. */
  static TiffRois of(Path file) {
    try {
      List<TiffPage> pages = isTiff(file) && Files.exists(file) ? TiffPage.allIn(file) : List.of();
      return pages.isEmpty()
          ? new TiffRois(List.of(), List.of())
          : new TiffRois(items(pages.get(0), OVERLAY), items(pages.get(0), SELECTION));
    } catch (FileSystemException e) {
      throw FileNames.unreadable(file, e);
    } catch (IOException | IndexOutOfBoundsException e) {
      throw RoiFiles.damaged(file, e);
    }
  }

  /**
   * ImageJ's metadata starts with a list of kinds and counts; then come the items, kind by kind.
   */
  private static List<byte[]> items(TiffPage page, int wanted) throws IOException {
    double[] lengths = page.numbers(METADATA_LENGTHS);
    byte[] bytes = page.bytes(METADATA);
    ByteBuffer metadata = ByteBuffer.wrap(bytes);
    List<byte[]> items = new ArrayList<>();
    if (lengths.length == 0
        || bytes.length < 4
        || (metadata.getInt(0) != SIGNATURE
            && metadata.order(ByteOrder.LITTLE_ENDIAN).getInt(0) != SIGNATURE)) {
      return items;
    }
    int start = (int) lengths[0];
    int item = 1;
    for (int kind = 4; kind < lengths[0]; kind += 8) {
      for (int i = 0; i < metadata.getInt(kind + 4); i++, item++) {
        int end =
            Objects.checkFromIndexSize(start, (int) lengths[item], bytes.length)
                + (int) lengths[item];
        if (metadata.getInt(kind) == wanted) {
          items.add(Arrays.copyOfRange(bytes, start, end));
        }
        start = end;
      }
    }
    return items;
  }

  DrawingSet read(Path file) {
    DrawingSet drawn = decoded(file, overlay);
    DrawingSet selected = decoded(file, selection);
    if (overlay.isEmpty() && !selected.drawings().isEmpty()) {
      return selected.remarking(
          FileNames.name(file)
              + " has no outlines but the selection that it was saved with, which was used.",
          "If that is no colony, clear it in ImageJ and save the photo again.");
    }
    boolean further =
        selected.drawings().stream()
            .anyMatch(
                one ->
                    one.isArea()
                        && drawn.drawings().stream()
                            .noneMatch(other -> other.shape().equals(one.shape())));
    return further
        ? drawn.remarking(
            FileNames.name(file)
                + " was saved with a selection that is not in its overlay, and was not used.",
            "If it is a colony, add it with Image > Overlay > Add Selection.")
        : drawn;
  }

  /** A name is a steadier id than a position, which shifts when another ROI is deleted. */
  private static DrawingSet decoded(Path file, List<byte[]> rois) {
    RoiFiles.requireWithinLimits(
        file, 0, rois.size(), rois.stream().mapToLong(RoiBytes::vertices).sum());
    var numbered = new DrawingCollector(file);
    for (int i = 0; i < rois.size(); i++) {
      RoiBytes.decode(rois.get(i), Integer.toString(i + 1), "", numbered);
    }
    var named = new DrawingCollector(file);
    numbered
        .result()
        .drawings()
        .forEach(one -> named.add(one.name().isEmpty() ? one.id() : one.name(), () -> one));
    return new DrawingSet(named.result().drawings(), numbered.result().skipped());
  }
}
