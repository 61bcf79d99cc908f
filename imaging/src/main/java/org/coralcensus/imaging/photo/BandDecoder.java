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

  private final Rectangle window;
  private final Reduction reduction;
  private final boolean colour;
  private final Mat reduced;

  private BandDecoder(Rectangle window, Reduction reduction, boolean colour, Mat reduced) {
    this.window = window;
    this.reduction = reduction;
    this.colour = colour;
    this.reduced = reduced;
  }

  static Mat decode(Path file, Header header, Reduction reduction, boolean colour, MatScope scope)
      throws IOException {
    return decode(
        file,
        header,
        new Rectangle(reduction.stored().width(), reduction.stored().height()),
        reduction,
        colour,
        scope);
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
    ImageReader reader =
        switch (header.format()) {
          case TIFF -> new TIFFImageReaderSpi().createReaderInstance();
          case BIG_TIFF -> new BigTIFFImageReaderSpi().createReaderInstance();
          case PNG, JPEG -> ImageIO.getImageReadersByFormatName(header.format().name()).next();
        };
    var decoder = new BandDecoder(window, reduction, colour, scope.mat());
    try (var in = new BufferedFileImageInputStreamSpi().createInputStreamInstance(file.toFile())) {
      reader.setInput(in, false, true);
      int[] sampleBits = reader.getRawImageType(0).getSampleModel().getSampleSize();
      if (header.format() == Header.Format.PNG || sampleBits[0] == Byte.SIZE) {
        decoder.readInOnePass(reader);
      } else {
        decoder.readInBands(reader, Arrays.stream(sampleBits).sum());
      }
    } catch (RuntimeException e) {
      throw new IOException("its pixels cannot be decoded", e);
    } finally {
      reader.dispose();
    }
    return reduction.spanningThePhoto(decoder.reduced, scope);
  }

  /** The TIFF library skips pixels rightly only when their samples are bytes. This is slower. */
  private void readInBands(ImageReader reader, int bitsPerPixel) throws IOException {
    ImageSize size = reduction.stored();
    int wanted = (int) Math.max(1, BAND_BITS / size.width() / bitsPerPixel);
    int rows = Reduction.ceilDiv(wanted, reduction.factor()) * reduction.factor();
    for (int top = 0; top < size.height(); top += rows) {
      ImageReadParam band = unconverted(reader);
      band.setSourceRegion(
          new Rectangle(
              window.x, window.y + top, size.width(), Math.min(rows, size.height() - top)));
      add(reader.read(0, band), reduction.factor(), top / reduction.factor());
    }
  }

  /** Skips enough pixels as they go by to fit in memory, and averages the rest. */
  private void readInOnePass(ImageReader reader) throws IOException {
    int step = 1;
    while (step < reduction.factor()
        && reduction.stored().pixels() / step / step > SINGLE_PASS_PIXELS) {
      step *= 2;
    }
    ImageReadParam sparse = unconverted(reader);
    sparse.setSourceRegion(window);
    sparse.setSourceSubsampling(step, step, 0, 0);
    add(reader.read(0, sparse), reduction.factor() / step, 0);
  }

  private static ImageReadParam unconverted(ImageReader reader) throws IOException {
    ImageReadParam param = reader.getDefaultReadParam();
    param.setDestinationType(reader.getRawImageType(0));
    return param;
  }

  private void add(BufferedImage band, int block, int reducedTop) {
    int rows = block * Math.max(1, SLICE_PIXELS / band.getWidth() / block);
    for (int top = 0; top < band.getHeight(); top += rows) {
      try (var scope = new MatScope()) {
        Mat slice =
            PixelConversion.of(band, top, Math.min(rows, band.getHeight() - top), colour, scope);
        reduction.place(
            Reduction.averaged(slice, block, scope), reducedTop + top / block, reduced, scope);
      }
    }
  }
}
