package org.coralcensus.imaging.photo;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.event.IIOReadWarningListener;
import javax.imageio.stream.FileImageInputStream;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.imgcodecs.Imgcodecs;

/**
 * Decodes a whole file at once with OpenCV, from memory because its paths must be ASCII on Windows.
 */
final class WholeDecoder {
  private static final int LARGEST_JPEG_REDUCTION = 8;
  private static final int PADDING_GREY = 128;

  private WholeDecoder() {}

  static Mat jpeg(Path file, Reduction reduction, boolean colour, MatScope scope)
      throws IOException {
    int byDecoder = Math.min(reduction.factor(), LARGEST_JPEG_REDUCTION);
    int flags =
        switch (byDecoder) {
          case 2 -> Imgcodecs.IMREAD_REDUCED_GRAYSCALE_2;
          case 4 -> Imgcodecs.IMREAD_REDUCED_GRAYSCALE_4;
          case 8 -> Imgcodecs.IMREAD_REDUCED_GRAYSCALE_8;
          default -> Imgcodecs.IMREAD_GRAYSCALE;
        };
    Mat pixels = decode(file, flags, colour, scope);
    if (endsInPaddingGrey(pixels) && runsOutOfData(file)) {
      throw new EOFException();
    }
    return reduction.spanningThePhoto(
        Reduction.averaged(pixels, reduction.factor() / byDecoder, scope), scope);
  }

  static Mat png(Path file, Reduction reduction, boolean colour, MatScope scope)
      throws IOException {
    Mat pixels = decode(file, Imgcodecs.IMREAD_ANYDEPTH, colour, scope);
    return reduction.spanningThePhoto(Reduction.averaged(pixels, reduction.factor(), scope), scope);
  }

  private static Mat decode(Path file, int flags, boolean colour, MatScope scope)
      throws IOException {
    long length = Files.size(file);
    if (length > Integer.MAX_VALUE) {
      throw new IOException("it is over 2 GB");
    }
    try (var encoding = new MatScope();
        InputStream in = Files.newInputStream(file)) {
      Mat encoded = encoding.own(new Mat(1, (int) length, CvType.CV_8U));
      byte[] piece = new byte[1 << 16];
      for (int at = 0; at < length; ) {
        int count = in.read(piece);
        if (count < 0) {
          throw new EOFException();
        }
        encoded.put(0, at, piece, 0, count);
        at += count;
      }
      int channels = colour ? Imgcodecs.IMREAD_COLOR : Imgcodecs.IMREAD_GRAYSCALE;
      Mat pixels =
          scope.own(
              Imgcodecs.imdecode(encoded, flags | channels | Imgcodecs.IMREAD_IGNORE_ORIENTATION));
      if (pixels.empty()) {
        throw new IOException("its pixels cannot be decoded");
      }
      return pixels;
    }
  }

  /** A decoder that runs out of data before the end marker paints the rest mid-grey. */
  private static boolean endsInPaddingGrey(Mat pixels) {
    return Arrays.stream(pixels.get(pixels.rows() - 1, pixels.cols() - 1))
        .allMatch(value -> value == PADDING_GREY);
  }

  /** OpenCV keeps the decoder's warnings to itself, so this asks Java's, which is slower. */
  private static boolean runsOutOfData(Path file) throws IOException {
    List<String> warnings = new ArrayList<>();
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (var in = new FileImageInputStream(file.toFile())) {
      IIOReadWarningListener listener = (source, warning) -> warnings.add(warning);
      reader.addIIOReadWarningListener(listener);
      reader.setInput(in, true, true);
      ImageReadParam sparse = reader.getDefaultReadParam();
      sparse.setSourceSubsampling(Math.max(1, reader.getWidth(0) / 8), 1, 0, 0);
      reader.readRaster(0, sparse);
    } finally {
      reader.dispose();
    }
    return warnings.stream()
        .anyMatch(
            warning ->
                warning
                    .toLowerCase(Locale.ROOT)
                    .matches(".*(premature end|truncated|instead of rst).*"));
  }
}
