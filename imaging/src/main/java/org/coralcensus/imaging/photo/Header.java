package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.Bytes;
import org.coralcensus.imaging.geometry.ImageSize;

/**
 * What the start of a JPEG, PNG or TIFF says, once the file is known to be whole. JPEG segments and
 * PNG chunks are walked here because the libraries accept a file that is cut short, which
 * PhotoFileTest shows must be refused.
 */
record Header(Format format, ImageSize size, Supplier<PhotoInfo> exif) {
  enum Format {
    JPEG,
    PNG,
    TIFF,
    BIG_TIFF
  }

  private static final int PNG_SIGNATURE = 0x89504e47;
  private static final int PNG_EXIF = 0x65584966;
  private static final int PNG_END = 0x49454e44;
  private static final int JPEG_EXIF = 0x45786966;
  private static final int START_OF_SCAN = 0xda;
  private static final int END_OF_IMAGE = 0xd9;
  private static final int APP1 = 0xe1;
  private static final int SCAN_BYTES = 1 << 16;

  /** Throws {@link EOFException} when the file is cut short. */
  static Header read(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      Bytes bytes = Bytes.of(channel);
      int signature = bytes.read(0, 4).getInt();
      if (signature >>> 8 == 0xffd8ff) {
        return jpeg(bytes, channel.size());
      }
      if (signature == PNG_SIGNATURE) {
        return png(bytes);
      }
      if (TiffPage.isSignature(signature)) {
        return tiff(
            TiffPage.allIn(file).get(0), TiffPage.isBigSignature(signature), channel.size());
      }
      if (channel.size() >= 12
          && StandardCharsets.ISO_8859_1
              .decode(bytes.read(4, 8))
              .toString()
              .matches("ftyp(hei.|m.f1|avif)")) {
        throw new InputException(
            file,
            "is a HEIC or AVIF photo under another name, which cannot be read",
            "Save it as JPEG, at its full size");
      }
      throw new UnsupportedPhotoException("is not a JPEG, PNG or TIFF image");
    }
  }

  /** Phones send JPEGs under the name of the HEIC that they came from. */
  static boolean isJpeg(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      return Bytes.of(channel).read(0, 4).getInt() >>> 8 == 0xffd8ff;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Decoding needs no EXIF, so that is parsed only when asked for. */
  private static Header withExif(Format format, ImageSize size, ByteBuffer block) {
    return new Header(
        format, size, () -> block.hasRemaining() ? Exif.describe(size, block) : Exif.none(size));
  }

  private static Header jpeg(Bytes bytes, long length) throws IOException {
    ImageSize size = new ImageSize(0, 0);
    ByteBuffer exif = ByteBuffer.allocate(0);
    long at = 2;
    while (true) {
      ByteBuffer segment = bytes.read(at, 4);
      int marker = Byte.toUnsignedInt(segment.get(1));
      int content = Short.toUnsignedInt(segment.getShort(2)) - 2;
      if (segment.get(0) != -1 || marker == 0xff || marker == 0) {
        at++; // Padding between segments.
        continue;
      }
      if (marker == START_OF_SCAN) {
        break;
      }
      if (marker >> 4 == 0xc && marker != 0xc4 && marker != 0xc8 && marker != 0xcc) {
        ByteBuffer frame = bytes.read(at + 5, 4);
        size =
            new ImageSize(
                Short.toUnsignedInt(frame.getShort(2)), Short.toUnsignedInt(frame.getShort(0)));
      } else if (marker == APP1
          && exif.limit() == 0
          && content > 6
          && bytes.read(at + 4, 4).getInt() == JPEG_EXIF) {
        exif = bytes.read(at + 10, content - 6);
      }
      at += 4L + content;
    }
    requireEndOfImage(bytes, at, length);
    return withExif(Format.JPEG, size, exif);
  }

  /** The marker is nearly always last, but some cameras append previews or padding. */
  private static void requireEndOfImage(Bytes bytes, long scanStart, long length)
      throws IOException {
    for (long end = length; end - scanStart > 1; end -= SCAN_BYTES - 1) {
      long start = Math.max(scanStart, end - SCAN_BYTES);
      ByteBuffer piece = bytes.read(start, (int) (end - start));
      for (int i = piece.limit() - 2; i >= 0; i--) {
        if (piece.get(i) == -1 && piece.get(i + 1) == (byte) END_OF_IMAGE) {
          return;
        }
      }
    }
    throw new EOFException();
  }

  private static Header png(Bytes bytes) throws IOException {
    ByteBuffer sides = bytes.read(16, 8);
    var size = new ImageSize(sides.getInt(), sides.getInt());
    ByteBuffer exif = ByteBuffer.allocate(0);
    long at = 8;
    while (true) {
      ByteBuffer chunk = bytes.read(at, 12);
      int length = chunk.getInt(0);
      if (chunk.getInt(4) == PNG_END) {
        return withExif(Format.PNG, size, exif);
      }
      if (length < 0 || chunk.getInt(4) == 0) {
        throw new EOFException();
      }
      if (chunk.getInt(4) == PNG_EXIF && length < SCAN_BYTES) {
        exif = bytes.read(at + 8, length);
      }
      at += 12L + length;
    }
  }

  private static Header tiff(TiffPage page, boolean big, long length) throws IOException {
    boolean tiled = page.has(TIFF.TAG_TILE_OFFSETS);
    double[] blockStarts = page.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] blockLengths =
        page.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    for (int i = 0; i < Math.min(blockStarts.length, blockLengths.length); i++) {
      if (blockStarts[i] + blockLengths[i] > length) {
        throw new EOFException();
      }
    }
    if (page.number(TIFF.TAG_SUBFILE_TYPE, 0) % 2 == 1) {
      throw new UnsupportedPhotoException("starts with a thumbnail, as camera raw files do");
    }
    var size =
        new ImageSize(
            (int) page.number(TIFF.TAG_IMAGE_WIDTH, 0),
            (int) page.number(TIFF.TAG_IMAGE_HEIGHT, 0));
    return new Header(big ? Format.BIG_TIFF : Format.TIFF, size, () -> Exif.describe(size, page));
  }
}
