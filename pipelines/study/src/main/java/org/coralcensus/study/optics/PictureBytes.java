package org.coralcensus.study.optics;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ColorProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfInt;
import org.opencv.imgcodecs.Imgcodecs;

/** Encodes corrected copies. */
final class PictureBytes {
  private static final int JPEG_QUALITY = 95;
  private static final int HEADER_BYTES = 1 << 18;
  private static final short EXIF_SEGMENT = (short) 0xffe1;

  private PictureBytes() {}

  /** In the format of an extension. A JPEG keeps the EXIF data of an original JPEG. */
  static byte[] encode(Picture picture, String extension, Path original) {
    boolean jpeg = extension.startsWith("j");
    try (var mats = new MatScope()) {
      var encoded = mats.own(new MatOfByte());
      var options =
          mats.own(
              jpeg ? new MatOfInt(Imgcodecs.IMWRITE_JPEG_QUALITY, JPEG_QUALITY) : new MatOfInt());
      Imgcodecs.imencode(jpeg ? ".jpg" : "." + extension, picture.pixels(), encoded, options);
      byte[] bytes = encoded.toArray();
      byte[] exif = jpeg ? exifOf(original) : new byte[0];
      return ByteBuffer.allocate(bytes.length + exif.length)
          .put(bytes, 0, 2)
          .put(exif)
          .put(bytes, 2, bytes.length - 2)
          .array();
    }
  }

  private static byte[] exifOf(Path jpeg) {
    try (InputStream in = Files.newInputStream(jpeg)) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
      int at = 2;
      while (at + 8 < header.limit() && header.get(at) == (byte) 0xff) {
        int end = at + 2 + header.getChar(at + 2);
        if (header.getShort(at) == EXIF_SEGMENT
            && header.get(at + 4) == 'E'
            && end <= header.limit()) {
          return Arrays.copyOfRange(header.array(), at, end);
        }
        at = end;
      }
      return new byte[0];
    } catch (IOException e) {
      throw FileNames.unreadable(jpeg, e);
    }
  }

  /** A TIFF that ImageJ opens in centimetres. */
  static byte[] calibratedTiff(Picture colour, double mmPerPx) {
    int width = colour.pixels().cols();
    int[] rgb = new int[width * colour.pixels().rows()];
    byte[] row = new byte[3 * width];
    for (int y = 0; y < colour.pixels().rows(); y++) {
      colour.pixels().get(y, 0, row);
      for (int x = 0; x < width; x++) {
        rgb[y * width + x] =
            (row[3 * x + 2] & 0xff) << 16 | (row[3 * x + 1] & 0xff) << 8 | (row[3 * x] & 0xff);
      }
    }
    var image = new ImagePlus("", new ColorProcessor(width, colour.pixels().rows(), rgb));
    var calibration = image.getCalibration();
    calibration.pixelWidth = mmPerPx / 10;
    calibration.pixelHeight = mmPerPx / 10;
    calibration.setUnit("cm");
    return new FileSaver(image).serialize();
  }
}
