package org.coralcensus.imaging.photo;

import java.io.IOException;
import java.nio.file.Path;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Mat;

/**
 * Reads what Bio-Formats can. Like the built-in reader, it leaves pixels as they are stored. Its
 * pixel size is never asked for, since that of a camera file is print resolution.
 */
record BioFormatsReader(ClassLoader library) implements PhotoReader {
  private static final int BAND_PIXELS = 4_000_000;
  private static final String PLAIN_TIFF = "Tagged Image File Format";

  private interface Reading<T> {
    T of(BioFormatsImage image) throws IOException;
  }

  @Override
  public PhotoInfo info(Path file) {
    return read(file, image -> Exif.describe(image.size(), file));
  }

  @Override
  public Picture decode(Path file, int longSideAtLeast, boolean colour) {
    return read(
        file,
        image -> {
          ImageSize size = image.size();
          var reduction = Reduction.of(size, longSideAtLeast);
          PixelLimits.requireDecodable(file, reduction);
          int factor = reduction.factor();
          int rows = factor * Math.max(1, BAND_PIXELS / size.width() / factor);
          try (var scope = new MatScope()) {
            Mat reduced = scope.mat();
            for (int top = 0; top < size.height(); top += rows) {
              try (var band = new MatScope()) {
                Mat samples = image.rows(top, Math.min(rows, size.height() - top), band);
                reduction.place(
                    Reduction.averaged(
                        PixelConversion.mixed(samples, samples.channels(), colour, band),
                        factor,
                        band),
                    top / factor,
                    reduced,
                    band);
              }
            }
            Mat pixels = PixelConversion.toBytes(reduction.spanningThePhoto(reduced, scope), scope);
            return new Picture(pixels.rowRange(0, pixels.rows()), size);
          }
        });
  }

  private <T> T read(Path file, Reading<T> reading) {
    // Bio-Formats finds its services through the thread's class loader.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(library);
    try (var image = new BioFormatsImage(library)) {
      image.open(file);
      if (image.isThumbnail()
          || (PhotoFile.isCameraRaw(file) && image.format().equals(PLAIN_TIFF))) {
        throw new InputException(
            file, "is a file of which Bio-Formats finds only a preview", "Save it as JPEG or TIFF");
      }
      PixelLimits.requireOpenable(file, image.size());
      return reading.of(image);
    } catch (IOException e) {
      throw new InputException(
              file,
              "cannot be read by Bio-Formats either (" + e.getMessage() + ")",
              "Copy it again from the camera, or save it as JPEG, PNG or TIFF")
          .because(e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
