package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import org.coralcensus.imaging.files.Bytes;
import org.coralcensus.imaging.geometry.ImageSize;

/**
 * Decodes the one-bit page in which GDAL keeps a mask. The TIFF library refuses that kind of page.
 */
final class TiffMask {
  private static final Set<Integer> DEFLATE = Set.of(8, 32946);

  private TiffMask() {}

  /** One for each sampled pixel that has no data, row by row. Every {@code step}th is sampled. */
  static byte[] blank(Path file, TiffPage mask, ImageSize size, int step) throws IOException {
    int compression = (int) mask.number(TIFF.TAG_COMPRESSION, 1);
    if (mask.number(TIFF.TAG_BITS_PER_SAMPLE, 1) != 1
        || (compression != 1 && !DEFLATE.contains(compression))) {
      throw new IIOException("Unsupported kind of mask");
    }
    boolean tiled = mask.has(TIFF.TAG_TILE_OFFSETS);
    double[] starts = mask.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] lengths = mask.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    int blockWidth = (int) Math.max(1, mask.number(TIFF.TAG_TILE_WIDTH, size.width()));
    int blockHeight =
        (int)
            Math.max(
                1,
                Math.min(
                    size.height(),
                    mask.number(
                        tiled ? TIFF.TAG_TILE_HEIGTH : TIFF.TAG_ROWS_PER_STRIP, size.height())));
    int across = Reduction.ceilDiv(size.width(), blockWidth);
    int rowBytes = Reduction.ceilDiv(blockWidth, Byte.SIZE);
    int width = Reduction.ceilDiv(size.width(), step);
    byte[] blank = new byte[width * Reduction.ceilDiv(size.height(), step)];
    try (FileChannel channel = FileChannel.open(file)) {
      Bytes bytes = Bytes.of(channel);
      for (int block = 0; block < Math.min(starts.length, lengths.length); block++) {
        byte[] bits =
            unpacked(
                bytes.read((long) starts[block], (int) lengths[block]),
                compression,
                rowBytes * blockHeight);
        int left = block % across * blockWidth;
        int top = block / across * blockHeight;
        for (int y = top + Math.floorMod(-top, step);
            y < Math.min(size.height(), top + blockHeight);
            y += step) {
          for (int x = left + Math.floorMod(-left, step);
              x < Math.min(size.width(), left + blockWidth);
              x += step) {
            int at = (y - top) * rowBytes + (x - left) / Byte.SIZE;
            // A block that was left out holds no data.
            blank[y / step * width + x / step] =
                (byte) (at < bits.length ? ~bits[at] >> (7 - (x - left) % Byte.SIZE) & 1 : 1);
          }
        }
      }
    }
    return blank;
  }

  private static byte[] unpacked(ByteBuffer stored, int compression, int length)
      throws IOException {
    byte[] bytes = new byte[stored.remaining()];
    stored.get(bytes);
    if (compression == 1 || bytes.length == 0) {
      return bytes;
    }
    try (var in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      return in.readNBytes(Math.max(0, length));
    }
  }
}
