package org.coralcensus.imaging.map;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.photo.PhotoFile;

/** The small files beside an image or a layer that place it: a world file, .prj and .aux.xml. */
public final class MapSidecars {
  /** GDAL's .aux.xml may hold histograms. */
  private static final long LARGEST_BYTES = 8 << 20;

  private MapSidecars() {}

  /** Every file beside a photo that can change its place, or its ground without data. */
  public static List<Path> of(Path photo) {
    return Stream.of(
            worldFile(photo), prjFile(photo), auxiliary(photo), PhotoFile.maskFileOf(photo))
        .flatMap(Optional::stream)
        .toList();
  }

  /** From the .prj file of the same name, or else from GDAL's .aux.xml. */
  public static Optional<CoordinateSystem> system(Path file) {
    return prjFile(file)
        .map(MapSidecars::text)
        .or(() -> element(file, "SRS"))
        .filter(text -> !text.isBlank())
        .map(CoordinateSystemNames::parse);
  }

  static Optional<Homography> toMap(Path photo) {
    return worldFile(photo)
        .map(
            file -> {
              double[] n = sixNumbers(file, text(file).replace(',', '.'));
              // A world file places the centre of the first pixel.
              return Homography.shift(-0.5, -0.5)
                  .then(new Homography(n[0], n[2], n[4], n[1], n[3], n[5], 0, 0, 1));
            })
        .or(
            () ->
                element(photo, "GeoTransform")
                    .map(
                        text -> {
                          double[] n =
                              sixNumbers(auxiliary(photo).orElseThrow(), text.replace(',', ' '));
                          return new Homography(n[1], n[2], n[0], n[4], n[5], n[3], 0, 0, 1);
                        }));
  }

  private static double[] sixNumbers(Path file, String text) {
    try {
      double[] numbers =
          Pattern.compile("[\\s\\h]+")
              .splitAsStream(text.strip())
              .limit(6)
              .mapToDouble(Double::parseDouble)
              .toArray();
      if (numbers.length == 6 && Arrays.stream(numbers).allMatch(Double::isFinite)) {
        return numbers;
      }
      throw new NumberFormatException(numbers.length + " numbers");
    } catch (NumberFormatException e) {
      throw new InputException(
              file,
              "does not hold the six numbers that place an image on a map",
              "Export it again, or delete it")
          .because(e);
    }
  }

  private static Optional<Path> worldFile(Path photo) {
    String type = FileNames.extension(photo);
    return Siblings.named(
            photo,
            Stream.of(type.replaceFirst("^(.).*(.)$", "$1$2") + "w", type + "w", "wld")
                .map(ending -> FileNames.stem(photo) + "." + ending)
                .toList())
        .stream()
        .findFirst();
  }

  private static Optional<Path> prjFile(Path file) {
    return Siblings.withExtension(file, "prj");
  }

  private static Optional<Path> auxiliary(Path file) {
    return Siblings.named(file, List.of(FileNames.name(file) + ".aux.xml")).stream().findFirst();
  }

  private static Optional<String> element(Path file, String name) {
    return auxiliary(file)
        .flatMap(
            xml ->
                Pattern.compile("<" + name + "\\b[^>]*>([^<]+)<")
                    .matcher(text(xml))
                    .results()
                    .findFirst())
        .map(found -> found.group(1).replace("&quot;", "\"").replace("&amp;", "&"));
  }

  private static String text(Path file) {
    if (file.toFile().length() > LARGEST_BYTES) {
      throw new InputException(file, "is over the limit of 8 MB", "Export it again, or delete it");
    }
    try (BufferedReader reader = TextFile.of(file).open()) {
      return reader.lines().collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw FileNames.unreadable(file, new IOException("it is not text", e));
    }
  }
}
