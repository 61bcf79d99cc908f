package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.awt.Rectangle;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOException;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.vision.MatScope;
import org.opencv.core.CvException;
import org.opencv.core.Mat;

/** Reads JPEG, PNG and TIFF. */
final class BuiltInReader implements PhotoReader {

  /** Up to here a PNG is decoded whole, which is quickest. */
  private static final long WHOLE_PNG_PIXELS = 32_000_000;

  @Override
  public PhotoInfo info(Path file) {
    return header(file).exif().get();
  }

  @Override
  public Picture decode(Path file, int longSideAtLeast, boolean colour) {
    Header header = header(file);
    ImageSize size = header.size();
    var reduction = Reduction.of(size, longSideAtLeast);
    PixelLimits.requireDecodable(file, reduction);
    try (var scope = new MatScope()) {
      Mat pixels =
          switch (header.format()) {
            case JPEG -> WholeDecoder.jpeg(file, reduction, colour, scope);
            case PNG ->
                size.pixels() <= WHOLE_PNG_PIXELS
                    ? WholeDecoder.png(file, reduction, colour, scope)
                    : BandDecoder.decode(file, header, reduction, colour, scope);
            case TIFF, BIG_TIFF -> BandDecoder.decode(file, header, reduction, colour, scope);
          };
      // A second header on the same pixels outlives the scope.
      return new Picture(PixelConversion.toBytes(pixels, scope).rowRange(0, pixels.rows()), size);
    } catch (IOException | CvException e) {
      throw undecodable(file, e);
    }
  }

  @Override
  public Picture window(Path file, Rectangle window, int longSideAtLeast) {
    var reduction = Reduction.of(new ImageSize(window.width, window.height), longSideAtLeast);
    PixelLimits.requireDecodable(file, reduction);
    try (var scope = new MatScope()) {
      Mat pixels = BandDecoder.decode(file, header(file), window, reduction, true, scope);
      return new Picture(
          PixelConversion.toBytes(pixels, scope).rowRange(0, pixels.rows()), reduction.stored());
    } catch (IOException | CvException e) {
      throw undecodable(file, e);
    }
  }

  @Override
  public PixelRegion noData(Path file) {
    try {
      return NoData.of(file, header(file));
    } catch (IOException e) {
      throw undecodable(file, e);
    }
  }

  private static Header header(Path file) {
    Header header;
    try {
      header = Header.read(file);
    } catch (IOException e) {
      throw e instanceof FileSystemException || Files.isDirectory(file)
          ? FileNames.unreadable(file, e)
          : damaged(file, e);
    }
    ImageSize size = header.size();
    if (size.width() <= 0 || size.height() <= 0) {
      throw damaged(file, new IOException("it states no size"));
    }
    PixelLimits.requireOpenable(file, size);
    return header;
  }

  private static RuntimeException undecodable(Path file, Exception cause) {
    String why = String.valueOf(cause.getMessage());

    if (why.matches(".*Compression value: (34887|5000.)")) {
      return new InputException(
              file,
              "is compressed by ZSTD, LERC, WebP or JPEG XL, which cannot be read",
              "Export it with LZW, Deflate or JPEG compression")
          .because(cause);
    }
    return cause instanceof IIOException && why.matches("(?s).*(Unsupported|Unknown).*")
        ? new UnsupportedPhotoException("is a kind of image that cannot be read (" + why + ")")
        : damaged(file, cause);
  }

  private static InputException damaged(Path file, Exception cause) {
    String problem =
        cause instanceof EOFException
            ? "is truncated: it ends before the image does"
            : "is damaged (" + cause.getMessage() + ")";
    return new InputException(file, problem, "Copy it again from the camera or a backup")
        .because(cause);
  }
}
