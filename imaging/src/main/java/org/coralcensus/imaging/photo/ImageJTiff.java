package org.coralcensus.imaging.photo;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.Homography;

/** What ImageJ notes in a TIFF besides its pixels. */
public final class ImageJTiff {
  private static final Map<String, Double> MM_PER_UNIT =
      Map.of(
          "mm", 1.0, "cm", 10.0, "m", 1000.0, "meter", 1000.0, "metre", 1000.0, "um", 0.001,
          "micron", 0.001, "inch", 25.4, "in", 25.4);

  /**
   * The dots per inch that cameras and editors write. ImageJ keeps them as if they were a scale.
   */
  private static final List<Integer> PRINT_RESOLUTIONS =
      List.of(72, 96, 144, 150, 180, 200, 240, 300, 314, 350, 400, 480, 600, 1200);

  private ImageJTiff() {}

  /** From pixels to centimetres, if the file was saved after ImageJ's Set Scale. */
  public static Optional<Homography> calibration(Path file) {
    try {
      for (TiffPage page : pagesOf(file).stream().limit(1).toList()) {
        String unit =
            noted(page, "unit")
                .toLowerCase(Locale.ROOT)
                .replace("\\u00b5", "u")
                .replaceFirst("(?<=inch)es$|s$", "")
                .replaceFirst("^(c|m)(enti|illi)met..$", "$1m");
        double mm = MM_PER_UNIT.getOrDefault(unit, 0.0);
        double across = page.number(TIFF.TAG_X_RESOLUTION, 0);
        double down = page.number(TIFF.TAG_Y_RESOLUTION, across);
        boolean forPrint =
            unit.matches("inch|cm")
                && PRINT_RESOLUTIONS.stream()
                    .anyMatch(dpi -> Math.abs(across * 25.4 / mm / dpi - 1) < 1e-4);
        if (mm > 0 && across > 0 && down > 0 && !forPrint) {
          return Optional.of(new Homography(mm / 10 / across, 0, 0, 0, mm / 10 / down, 0, 0, 0, 1));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  /**
   * How many pictures a stack holds, not counting masks, overviews and channels. One for any other
   * file.
   */
  public static int pictures(Path file) {
    try {
      List<TiffPage> pages = pagesOf(file);
      int pictures = 0;
      for (TiffPage page : pages) {
        pictures +=
            page.number(TIFF.TAG_SUBFILE_TYPE, 0) % 2 == 0
                    && page.number(TIFF.TAG_SUBFILE_TYPE, 0) < 4
                ? 1
                : 0;
      }
      return pages.isEmpty()
          ? 1
          : Math.max(
              1, count(pages.get(0), "images", pictures) / count(pages.get(0), "channels", 1));
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  private static List<TiffPage> pagesOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? TiffPage.allIn(file) : List.of();
  }

  private static int count(TiffPage page, String key, int otherwise) throws IOException {
    String text = noted(page, key);
    return text.matches("[1-9]\\d{0,8}") ? Integer.parseInt(text) : otherwise;
  }

  private static String noted(TiffPage page, String key) throws IOException {
    String description = page.text(TIFF.TAG_IMAGE_DESCRIPTION);
    return description
        .lines()
        .filter(line -> description.startsWith("ImageJ") && line.startsWith(key + "="))
        .map(line -> line.substring(key.length() + 1).strip())
        .findFirst()
        .orElse("");
  }
}
