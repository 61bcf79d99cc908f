package org.coralcensus.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;

/** Makes photos with Java's own encoders, which share no code with the decoders under test. */
public final class TestPhotos {
  private TestPhotos() {}

  public static BufferedImage painted(int width, int height, int type, IntBinaryOperator rgb) {
    var image = new BufferedImage(width, height, type);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, 0xff000000 | rgb.applyAsInt(x, y));
      }
    }
    return image;
  }

  public static BufferedImage noise(int width, int height) {
    var random = new Random(1);
    return painted(width, height, BufferedImage.TYPE_3BYTE_BGR, (x, y) -> random.nextInt());
  }

  public static byte[] encoded(BufferedImage image, String format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    assertThat(ImageIO.write(image, format, bytes)).isTrue();
    return bytes.toByteArray();
  }

  /** A JPEG with an EXIF block, laid out as in the EXIF 2.3 standard. */
  public static byte[] withExif(byte[] jpeg, int orientation, String taken) {
    ByteBuffer exif = ByteBuffer.allocate(92);
    exif.putShort((short) 0xffd8).putShort((short) 0xffe1).putShort((short) 88);
    exif.put("Exif\0\0MM\0*".getBytes(StandardCharsets.US_ASCII)).putInt(8).putShort((short) 2);
    exif.putShort((short) 274).putShort((short) 3).putInt(1).putInt(orientation << 16);
    exif.putShort((short) 34665).putShort((short) 4).putInt(1).putInt(38).putInt(0);
    exif.putShort((short) 1)
        .putShort((short) 36867)
        .putShort((short) 2)
        .putInt(20)
        .putInt(56)
        .putInt(0);
    exif.put(taken.getBytes(StandardCharsets.US_ASCII));
    return ByteBuffer.allocate(90 + jpeg.length)
        .put(exif.array())
        .put(jpeg, 2, jpeg.length - 2)
        .array();
  }

  /** An uncompressed big-endian TIFF of one strip, laid out as in the TIFF 6.0 standard. */
  public static byte[] tiff(
      int side, int photometric, int channels, int bits, int sampleFormat, byte[] pixel) {
    int[][] tags = {
      {256, side},
      {257, side},
      {258, bits},
      {259, 1},
      {262, photometric},
      {273, 200},
      {274, 6},
      {277, channels},
      {278, side},
      {279, side * side * pixel.length},
      {339, sampleFormat}
    };
    ByteBuffer file = ByteBuffer.allocate(200 + side * side * pixel.length);
    file.putInt(0x4d4d002a).putInt(8).putShort((short) tags.length);
    for (int[] tag : tags) {
      file.putShort((short) tag[0]).putShort((short) 3).putInt(1).putInt(tag[1] << 16);
    }
    file.position(200);
    while (file.hasRemaining()) {
      file.put(pixel);
    }
    return file.array();
  }
}
