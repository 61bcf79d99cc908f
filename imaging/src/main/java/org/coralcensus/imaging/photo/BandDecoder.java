package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.plugins.tiff.BigTIFFImageReaderSpi;
import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.Mat;

/** Shrinks while it decodes, so that an orthophoto is never whole in memory. */
final class BandDecoder {
  private static final long BAND_BITS = 8L * (160 << 20);
  private static final int SINGLE_PASS_PIXELS = 32_000_000;
  private static final int SLICE_PIXELS = 500_000;

  /** Takes an image band by band, from the top down. */
  interface Bands {
    /**
     * Takes one band.
     *
     * @param top its first row in the shrunk image
     * @param block how many of its pixels, each way, make one of the shrunk image
     */
    void add(BufferedImage band, int top, int block);
  }

  private BandDecoder() {}

  static Mat decode(Path file, Header header, Reduction reduction, boolean colour, MatScope scope)
      throws IOException {
    return decode(file, header, whole(reduction.stored()), reduction, colour, scope);
  }

  /** Only a window of the photo, whose size is that of the reduction. */
  static Mat decode(
      Path file,
      Header header,
      Rectangle window,
      Reduction reduction,
      boolean colour,
      MatScope scope)
      throws IOException {
    int skip = 1;
    while (skip < reduction.factor()
        && reduction.stored().pixels() / skip / skip > SINGLE_PASS_PIXELS) {
      skip *= 2;
    }
    Mat reduced = scope.mat();
    new Pass(window, reduction.factor(), skip, false)
        .read(
            file,
            header,
            (band, bandTop, block) -> {
              int rows = block * Math.max(1, SLICE_PIXELS / band.getWidth() / block);
              for (int top = 0; top < band.getHeight(); top += rows) {
                try (var slicing = new MatScope()) {
                  Mat slice =
                      PixelConversion.of(
                          band, top, Math.min(rows, band.getHeight() - top), colour, slicing);
                  reduction.place(
                      Reduction.averaged(slice, block, slicing),
                      bandTop + top / block,
                      reduced,
                      slicing);
                }
              }
            });
    return reduction.spanningThePhoto(reduced, scope);
  }

  /** The samples, of which only every {@code step}th each way is wanted. */
  static void sample(Path file, Header header, int step, Bands bands) throws IOException {
    new Pass(whole(header.size()), step, step, header.format() == Header.Format.PNG)
        .read(file, header, bands);
  }

  static ImageReader readerFor(Header header) throws IOException {
    return switch (header.format()) {
      case TIFF -> new TIFFImageReaderSpi().createReaderInstance();
      case BIG_TIFF -> new BigTIFFImageReaderSpi().createReaderInstance();
      case PNG, JPEG -> ImageIO.getImageReadersByFormatName(header.format().name()).next();
    };
  }

  private static Rectangle whole(ImageSize size) {
    return new Rectangle(size.width(), size.height());
  }

  /**
   * One reading of a window.
   *
   * @param skip the part of the shrinking factor that is done by skipping pixels as they go by
   * @param converted whether a PNG's transparent colour becomes alpha
   */
  private record Pass(Rectangle window, int factor, int skip, boolean converted) {
    void read(Path file, Header header, Bands bands) throws IOException {
      ImageReader reader = readerFor(header);
      try (var in =
          new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile())) {
        reader.setInput(in, false, true);
        int[] sampleBits = reader.getRawImageType(0).getSampleModel().getSampleSize();
        if (header.format() == Header.Format.PNG || sampleBits[0] == Byte.SIZE) {
          ImageReadParam sparse = part(reader, window);
          sparse.setSourceSubsampling(skip, skip, 0, 0);
          bands.add(reader.read(0, sparse), 0, factor / skip);
        } else {
          readInBands(reader, Arrays.stream(sampleBits).sum(), bands);
        }
      } catch (RuntimeException e) {
        throw new IOException("its pixels cannot be decoded", e);
      } finally {
        reader.dispose();
      }
    }

    /** The TIFF library skips pixels rightly only when their samples are bytes. This is slower. */
    private void readInBands(ImageReader reader, int bitsPerPixel, Bands bands) throws IOException {
      int wanted = (int) Math.max(1, BAND_BITS / window.width / bitsPerPixel);
      int rows = Reduction.ceilDiv(wanted, factor) * factor;
      for (int top = 0; top < window.height; top += rows) {
        var band =
            new Rectangle(
                window.x, window.y + top, window.width, Math.min(rows, window.height - top));
        bands.add(reader.read(0, part(reader, band)), top / factor, factor);
      }
    }

    private ImageReadParam part(ImageReader reader, Rectangle region) throws IOException {
      ImageReadParam param = reader.getDefaultReadParam();
      if (!converted) {
        param.setDestinationType(reader.getRawImageType(0));
      }
      param.setSourceRegion(region);
      return param;
    }
  }
}
