package org.coralcensus.imaging.photo;

import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.PixelRegion;

/** Opens photos. They are only ever read, and a damaged one is refused, never padded. */
public final class PhotoFile {
  private static final Set<String> BUILT_IN =
      Set.of("jpg", "jpeg", "jpe", "jfif", "png", "tif", "tiff", "btf");

  /**
   * Most of these are TIFFs inside, whose first image is a thumbnail and must not pass for the
   * photo.
   */
  private static final Set<String> CAMERA_RAW =
      Set.of("arw", "cr2", "crw", "dng", "mrw", "nef", "orf", "pef", "raf", "rw2");

  private static final Set<String> OTHERS = Set.of("bmp", "gif", "jp2");

  /** Phones, cameras and mapping programs write these, and Bio-Formats has no reader for them. */
  private static final Set<String> UNREADABLE =
      Set.of(
          "heic", "heif", "hif", "avif", "webp", "jxl", "cr3", "gpr", "srw", "nrw", "ecw", "sid");

  private static final PhotoReader BUILT_IN_READER = new BuiltInReader();

  private PhotoFile() {}

  /** Whether the name is that of a photo. Only a JPEG under a HEIC's name is opened to tell. */
  public static boolean isPhoto(Path file) {
    String extension = FileNames.extension(file);
    return !FileNames.isLitter(FileNames.name(file))
        && (BUILT_IN.contains(extension)
            || CAMERA_RAW.contains(extension)
            || OTHERS.contains(extension)
            || (UNREADABLE.contains(extension) && Header.isJpeg(file)));
  }

  /** Whether the name is that of a JPEG, PNG or TIFF, which need no further library. */
  public static boolean isBuiltIn(Path file) {
    return BUILT_IN.contains(FileNames.extension(file));
  }

  /** Reads the header and EXIF data, and checks that the file is whole. Does not load OpenCV. */
  public static PhotoInfo info(Path file) {
    return read(file, reader -> reader.info(file));
  }

  /**
   * Decodes to a long side between {@code longSideAtLeast} and twice that, or to full size when the
   * photo is smaller. {@link Integer#MAX_VALUE} always gives full size.
   */
  public static Picture grey(Path file, int longSideAtLeast) {
    return read(file, reader -> reader.decode(file, longSideAtLeast, false));
  }

  /** As {@link #grey}, in blue, green and red. */
  public static Picture colour(Path file, int longSideAtLeast) {
    return read(file, reader -> reader.decode(file, longSideAtLeast, true));
  }

  /**
   * As {@link #colour}, for a window that lies within the photo. The picture's pixels count from
   * the window's corner. A tiled TIFF is read only there; a JPEG or PNG is read down to there.
   */
  public static Picture colourWindow(Path file, Rectangle window, int longSideAtLeast) {
    return read(file, reader -> reader.window(file, window, longSideAtLeast));
  }

  /**
   * In stored pixels, what a mosaic does not show: where it is transparent, masked or of the
   * no-data value.
   */
  public static PixelRegion noData(Path file) {
    return maskFileOf(file).isEmpty() && Header.isJpeg(file)
        ? PixelRegion.EMPTY
        : read(file, reader -> reader.noData(file));
  }

  /** The file in which GDAL keeps a mask that the image's own format cannot hold. */
  public static Optional<Path> maskFileOf(Path file) {
    return NoData.maskFileOf(file);
  }

  /** Whether the name is that of a photo that no reader opens, and must be converted. */
  public static boolean needsConverting(Path file) {
    return !FileNames.isLitter(FileNames.name(file))
        && UNREADABLE.contains(FileNames.extension(file))
        && !Header.isJpeg(file);
  }

  static boolean isCameraRaw(Path file) {
    return CAMERA_RAW.contains(FileNames.extension(file));
  }

  private static <T> T read(Path file, Function<PhotoReader, T> reading) {
    if (needsConverting(file) && Files.exists(file)) {
      throw new InputException(
          file,
          "is in "
              + FileNames.extension(file).toUpperCase(Locale.ROOT)
              + " format, which cannot be read",
          "Save it as JPEG, at its full size");
    }
    try {
      if (isCameraRaw(file) && Files.exists(file)) {
        throw new UnsupportedPhotoException("is a camera raw file");
      }
      return reading.apply(BUILT_IN_READER);
    } catch (UnsupportedPhotoException e) {
      return reading.apply(otherReader(file, e));
    }
  }

  /** The reader for whole files that the built-in one does not understand. */
  private static PhotoReader otherReader(Path file, UnsupportedPhotoException why) {
    return BioFormats.reader()
        .orElseThrow(
            () -> new InputException(file, why.reason(), BioFormats.HOW_TO_GET).because(why));
  }
}
