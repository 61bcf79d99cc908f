package org.coralcensus.imaging.photo;

import java.nio.file.Path;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;

/** The largest photos that any reader takes on. */
final class PixelLimits {

  /** These are the limits of docs/formats.md. */
  private static final long MAX_PIXELS = 1_000_000_000;

  private static final int MAX_SIDE = 200_000;
  private static final long MAX_DECODED_PIXELS = 300_000_000;

  private PixelLimits() {}

  static void requireOpenable(Path file, ImageSize size) {
    if (size.pixels() > MAX_PIXELS || size.longSide() > MAX_SIDE) {
      throw new InputException(
          file,
          "at " + size + " pixels is over the limit of 1,000 million, or 200,000 on a side",
          "Cut it into tiles, or export it at a lower resolution");
    }
  }

  static void requireDecodable(Path file, Reduction reduction) {
    if (reduction.reduced().pixels() > MAX_DECODED_PIXELS) {
      throw new InputException(
          file,
          "at "
              + reduction.stored()
              + " pixels is over the limit of 300 million for work at full size",
          "Cut it into tiles");
    }
  }
}
