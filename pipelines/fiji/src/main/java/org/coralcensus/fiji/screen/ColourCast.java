package org.coralcensus.fiji.screen;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Takes the water's colour out of a picture, for the eye alone: nothing is measured from it. */
public final class ColourCast {
  /** So much of each channel may go to black, and as much to white. */
  private static final double CLIPPED = 0.005;

  /** Where the water has left almost no red, stretching it further shows only noise. */
  private static final double MOST_GAIN = 4;

  private static final int SAMPLES = 200_000;

  private ColourCast() {}

  /**
   * A copy with each channel stretched to its full range, and bent so that its median is mid-grey.
   */
  public static BufferedImage removed(BufferedImage picture) {
    int width = picture.getWidth();
    var corrected = new BufferedImage(width, picture.getHeight(), BufferedImage.TYPE_INT_RGB);
    corrected.getGraphics().drawImage(picture, 0, 0, null);
    int[] pixels = ((DataBufferInt) corrected.getRaster().getDataBuffer()).getData();
    int[] red = curve(pixels, 16);
    int[] green = curve(pixels, 8);
    int[] blue = curve(pixels, 0);
    Arrays.setAll(
        pixels,
        i ->
            red[pixels[i] >> 16 & 0xff] << 16
                | green[pixels[i] >> 8 & 0xff] << 8
                | blue[pixels[i] & 0xff]);
    return corrected;
  }

  /** Black is left out of the reckoning, since it is an orthomosaic's margin. */
  private static int[] curve(int[] pixels, int shift) {
    int[] sample =
        IntStream.iterate(0, i -> i < pixels.length, i -> i + 1 + pixels.length / SAMPLES)
            .filter(i -> (pixels[i] & 0xffffff) != 0)
            .map(i -> pixels[i] >> shift & 0xff)
            .sorted()
            .toArray();
    if (sample.length == 0) {
      return IntStream.range(0, 256).toArray();
    }
    int low = sample[(int) (CLIPPED * sample.length)];
    double range = Math.max(255 / MOST_GAIN, sample[(int) ((1 - CLIPPED) * sample.length)] - low);
    double median = Math.max(0.1, Math.min(0.9, (sample[sample.length / 2] - low) / range));
    double gamma = Math.log(0.45) / Math.log(median);
    return IntStream.range(0, 256)
        .map(
            value ->
                (int)
                    Math.round(
                        255 * Math.pow(Math.max(0, Math.min(1, (value - low) / range)), gamma)))
        .toArray();
  }
}
