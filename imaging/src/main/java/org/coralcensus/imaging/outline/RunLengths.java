package org.coralcensus.imaging.outline;

import java.util.Arrays;
import java.util.BitSet;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.mask.Contours;
import org.locationtech.jts.geom.Envelope;

/** COCO's masks: alternate runs of background and object, down each column in turn. */
final class RunLengths {
  private RunLengths() {}

  /** Unpacks COCO's text: five bits a character, each run as a change from the one two before. */
  static long[] unpack(String text) {
    long[] runs = new long[text.length()];
    int count = 0;
    long run = 0;
    int shift = 0;
    for (int i = 0; i < text.length(); i++) {
      int bits = text.charAt(i) - '0';
      if (bits < 0 || bits > 63 || shift > 40) {
        throw new IllegalArgumentException("its mask has a character that does not belong");
      }
      run |= (long) (bits & 0x1f) << shift;
      shift += 5;
      if ((bits & 0x20) == 0) {
        run |= (bits & 0x10) == 0 ? 0 : -1L << shift;
        runs[count] = run + (count > 2 ? runs[count - 2] : 0);
        count++;
        run = 0;
        shift = 0;
      }
    }
    return Arrays.copyOf(runs, count);
  }

  static PixelRegion region(long[] runs, ImageSize size) {
    if (size.width() < 1
        || size.height() < 1
        || size.pixels() > 1_000_000_000
        || Arrays.stream(runs).anyMatch(run -> run < 0 || run > size.pixels())
        || Arrays.stream(runs).sum() != size.pixels()) {
      throw new IllegalArgumentException("its mask's runs do not add up to " + size + " pixels");
    }
    int height = size.height();
    var covered = new BitSet();
    var bounds = new Envelope();
    int start = 0;
    for (int i = 0; i < runs.length; i++) {
      int end = start + (int) runs[i];
      if (i % 2 == 1 && end > start) {
        covered.set(start, end);
        int first = start / height;
        int last = (end - 1) / height;
        bounds.expandToInclude(first, first == last ? start % height : 0);
        bounds.expandToInclude(last, first == last ? (end - 1) % height : height - 1);
      }
      start = end;
    }
    return bounds.isNull()
        ? PixelRegion.EMPTY
        : Contours.trace(
            (x, y) -> covered.get(x * height + y),
            (int) bounds.getMinX(),
            (int) bounds.getMinY(),
            (int) bounds.getWidth() + 1,
            (int) bounds.getHeight() + 1);
  }
}
