package org.coralcensus.imaging.photo;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.ImageSize;

/** Takes what a census needs from EXIF tags. Damaged tags cost only themselves. */
final class Exif {
  private static final int MAKE = 271;
  private static final int MODEL = 272;
  private static final int ORIENTATION = 274;
  private static final int CAMERA_SETTINGS = 34665;
  private static final int TAKEN = 36867;
  private static final int DIGITISED = 36868;
  private static final int FOCAL_LENGTH = 37386;
  private static final int FOCAL_LENGTH_IN_35_MM = 41989;
  private static final Pattern TIME =
      Pattern.compile("(\\d{4})\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d)\\D(\\d\\d)");

  private Exif() {}

  private interface Lookup<T> {
    T get() throws IOException;
  }

  static PhotoInfo none(ImageSize size) {
    return new PhotoInfo(size, 1, Optional.empty(), "", OptionalDouble.empty());
  }

  static PhotoInfo describe(ImageSize size, ByteBuffer block) {
    return orElse(() -> describe(size, TiffPage.ofExif(block)), none(size));
  }

  /** From a file that is a TIFF inside, as most camera raw files are. Others tell nothing. */
  static PhotoInfo describe(ImageSize size, Path file) {
    return orElse(() -> TiffPage.allIn(file), List.<TiffPage>of()).stream()
        .findFirst()
        .map(page -> describe(size, page))
        .orElse(none(size));
  }

  static PhotoInfo describe(ImageSize size, TiffPage image) {
    double orientation = orElse(() -> image.number(ORIENTATION, 1), 1.0);
    TiffPage settings = orElse(() -> image.child(CAMERA_SETTINGS).orElse(image), image);
    return new PhotoInfo(
        size,
        orientation >= 1 && orientation <= 8 ? (int) orientation : 1,
        time(settings, TAKEN).or(() -> time(settings, DIGITISED)),
        orElse(() -> camera(image.text(MAKE).strip(), image.text(MODEL).strip()), ""),
        positive(settings, FOCAL_LENGTH),
        positive(settings, FOCAL_LENGTH).stream()
            .flatMap(
                mm -> positive(settings, FOCAL_LENGTH_IN_35_MM).stream().map(film -> film / mm))
            .findFirst());
  }

  private static OptionalDouble positive(TiffPage settings, int tag) {
    double value = orElse(() -> settings.number(tag, 0), 0.0);
    return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private static String camera(String make, String model) {
    String brand = make.split(" ", 2)[0];
    return model.regionMatches(true, 0, brand, 0, brand.length())
        ? model
        : (make + " " + model).strip();
  }

  private static Optional<LocalDateTime> time(TiffPage settings, int tag) {
    Matcher time = TIME.matcher(orElse(() -> settings.text(tag).strip(), ""));
    if (!time.lookingAt()) {
      return Optional.empty();
    }
    int[] n = IntStream.rangeClosed(1, 6).map(i -> Integer.parseInt(time.group(i))).toArray();
    try {
      return Optional.of(LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]));
    } catch (DateTimeException clockNeverSet) {
      return Optional.empty();
    }
  }

  private static <T> T orElse(Lookup<T> lookup, T otherwise) {
    try {
      return lookup.get();
    } catch (IOException damaged) {
      return otherwise;
    }
  }
}
