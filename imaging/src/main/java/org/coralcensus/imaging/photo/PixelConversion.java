package org.coralcensus.imaging.photo;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.util.ArrayList;
import java.util.List;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;

/** Brings every kind of pixel to 8-bit grey or blue, green and red. Alpha is ignored. */
final class PixelConversion {
  /** Mapping programs mark "no data" in float images with the most extreme values. */
  private static final float LARGEST_REAL_VALUE = 1e30f;

  private PixelConversion() {}

  /** Some rows of an image, as bytes or, when it is deeper, as floats. */
  static Mat of(BufferedImage image, int top, int rows, boolean colour, MatScope scope) {
    ColorModel model = image.getColorModel();
    if (!(model instanceof ComponentColorModel) || model.getComponentSize(0) < Byte.SIZE) {
      return mixed(lookedUp(image, top, rows, scope), 3, colour, scope);
    }
    Mat samples = samples(image, top, rows, scope);
    if (model.getColorSpace().getType() == ColorSpace.TYPE_CMYK) {
      return mixed(
          unprinted(samples, Math.scalb(1.0, model.getComponentSize(0)) - 1, scope),
          3,
          colour,
          scope);
    }
    return mixed(samples, model.getNumColorComponents(), colour, scope);
  }

  /**
   * Deep pixels are scaled from the fewest bits that hold them, since 12-bit cameras fill 16-bit
   * files only in part. Fractions run from 0 to 1, and negative values are stretched to fit.
   */
  static Mat toBytes(Mat pixels, MatScope scope) {
    if (pixels.depth() == CvType.CV_8U) {
      return pixels;
    }
    Core.MinMaxLocResult range = Core.minMaxLoc(scope.own(pixels.reshape(1)));
    // Interpolation overshoots a little at sharp edges.
    double high = range.maxVal / 1.2;
    double black = range.minVal < -high / 4 ? range.minVal : 0;
    double white = 1;
    if (black < 0) {
      white = Math.max(range.maxVal, black + Float.MIN_NORMAL);
    } else if (high > 1) {
      white = Math.max(255, Math.scalb(1.0, Math.getExponent(high) + 1) - 1);
    }
    Mat bytes = scope.mat();
    pixels.convertTo(bytes, CvType.CV_8U, 255 / (white - black), -255 * black / (white - black));
    return bytes;
  }

  private static Mat samples(BufferedImage image, int top, int rows, MatScope scope) {
    int width = image.getWidth();
    int bands = image.getRaster().getNumBands();
    if (image.getRaster().getTransferType() == DataBuffer.TYPE_BYTE) {
      Mat bytes = scope.own(new Mat(rows, width, CvType.CV_8UC(bands)));
      bytes.put(0, 0, (byte[]) image.getRaster().getDataElements(0, top, width, rows, null));
      return bytes;
    }
    float[] values =
        image.getRaster().getPixels(0, top, width, rows, new float[width * rows * bands]);
    // Java reads the upper half of 32-bit whole numbers as negative.
    float wrap = image.getRaster().getTransferType() == DataBuffer.TYPE_INT ? 0x1p32f : 0;
    for (int i = 0; i < values.length; i++) {
      values[i] = real(values[i] < 0 ? values[i] + wrap : values[i]);
    }
    Mat floats = scope.own(new Mat(rows, width, CvType.CV_32FC(bands)));
    floats.put(0, 0, values);
    return floats;
  }

  /** Red, green and blue of palette and packed pixels. */
  private static Mat lookedUp(BufferedImage image, int top, int rows, MatScope scope) {
    int[] packed = image.getRGB(0, top, image.getWidth(), rows, null, 0, image.getWidth());
    byte[] rgb = new byte[3 * packed.length];
    for (int i = 0; i < rgb.length; i++) {
      rgb[i] = (byte) (packed[i / 3] >> (16 - 8 * (i % 3)));
    }
    Mat pixels = scope.own(new Mat(rows, image.getWidth(), CvType.CV_8UC3));
    pixels.put(0, 0, rgb);
    return pixels;
  }

  /** Red, green and blue of the light that the inks leave. */
  private static Mat unprinted(Mat inks, double full, MatScope scope) {
    Mat light = scope.mat();
    inks.convertTo(light, -1, -1, full);
    List<Mat> planes = planes(light, scope);
    for (Mat plane : planes.subList(0, 3)) {
      Core.multiply(plane, planes.get(3), plane, 1 / full);
    }
    Mat rgb = scope.mat();
    Core.merge(planes.subList(0, 3), rgb);
    return rgb;
  }

  /** From grey, or red, green and blue, perhaps followed by other channels. */
  static Mat mixed(Mat samples, int colourChannels, boolean colour, MatScope scope) {
    Mat mixed = scope.mat();
    if (colourChannels >= 3) {
      Mat rgb = samples;
      if (samples.channels() > 4) {
        rgb = scope.mat();
        Core.merge(planes(samples, scope).subList(0, 3), rgb);
      }
      Imgproc.cvtColor(rgb, mixed, colour ? Imgproc.COLOR_RGB2BGR : Imgproc.COLOR_RGB2GRAY);
      return mixed;
    }
    Core.extractChannel(samples, mixed, 0);
    if (colour) {
      Imgproc.cvtColor(mixed, mixed, Imgproc.COLOR_GRAY2BGR);
    }
    return mixed;
  }

  private static List<Mat> planes(Mat pixels, MatScope scope) {
    List<Mat> planes = new ArrayList<>();
    Core.split(pixels, planes);
    planes.forEach(scope::own);
    return planes;
  }

  /** Black in place of "no data". */
  static float real(float value) {
    return Math.abs(value) < LARGEST_REAL_VALUE ? value : 0;
  }
}
