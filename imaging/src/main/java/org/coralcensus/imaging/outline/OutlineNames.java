package org.coralcensus.imaging.outline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.files.TextFile;
import org.coralcensus.imaging.photo.PhotoFile;

/** Tells by their names which files hold outlines, and of which photo. */
public final class OutlineNames {
  private static final OutlineFiles FORMATS = new OutlineFiles();
  private static final List<String> EXTENSIONS =
      FORMATS.extensions().map(extension -> "." + extension).toList();

  /** These come before all others, so that a layer exported beside one is no rival to it. */
  private static final List<String> FIRST_ENDINGS =
      List.of(
          ".zip", "_RoiSet.zip", "-RoiSet.zip", " RoiSet.zip", ".roi", ".geojson", ".ol", ".xy");

  /** Words that say what a file holds, and not of which plot. */
  private static final String WORDS =
      "roi[-_ ]?sets?|rois?|outlines?|annotations?|colonies|corals?|patches|polygons?|shapes|layer|ortho(?:[-_ ]?(?:mosaic|photo))?|mosaic|rgb";

  private static final Pattern DECORATION =
      Pattern.compile(
          "(?i)(?<![^-_. ])(?:"
              + WORDS
              + ")(?![^-_. ])|\\.(?:jpe?g|png|tiff?|zip)(?![^-_. ])|roiset");
  private static final Pattern MASK =
      Pattern.compile("(?i)(.+?)[-_. ](masks?|labels?|seg(mentation)?)([-_ ]?\\d+)?");

  private OutlineNames() {}

  /** A name without words such as "RoiSet", "colonies" and "ortho". */
  public static String bare(String name) {
    return DECORATION
        .matcher(name)
        .replaceAll("")
        .replaceAll("([-_. ])[-_. ]+", "$1")
        .replaceAll("^[-_. ]+|[-_. ]+$", "");
  }

  /** See {@link DrawingFile#beside}. */
  static Optional<Path> beside(Path photo) {
    return only(photo, named(photo, FIRST_ENDINGS))
        .or(() -> Optional.of(photo).filter(tiff -> !TiffRois.of(tiff).overlay().isEmpty()))
        .or(() -> only(photo, named(photo, EXTENSIONS)))
        .or(() -> only(photo, looselyNamed(photo)))
        .or(
            () ->
                Optional.of(photo)
                    .filter(
                        tiff ->
                            TiffRois.of(tiff).read(tiff).drawings().stream()
                                .anyMatch(Drawing::isArea)));
  }

  private static List<Path> named(Path photo, List<String> endings) {
    return Siblings.named(
            photo,
            Stream.of(FileNames.stem(photo), FileNames.name(photo))
                .flatMap(start -> endings.stream().map(ending -> start + ending))
                .toList())
        .stream()
        .filter(OutlineNames::isFoundByName)
        .toList();
  }

  /** As in RoiSet_Q1.zip, or RoiSet.zip where the folder has one photo. No other photo may fit. */
  private static List<Path> looselyNamed(Path photo) {
    Map<String, List<Path>> byBareName =
        Siblings.grouped(
            photo, OutlineNames.class, file -> FileNames.folded(bare(FileNames.stem(file))));
    List<Path> alike =
        byBareName.getOrDefault(FileNames.folded(bare(FileNames.stem(photo))), List.of());
    List<Path> found =
        isOnlyPhoto(photo, alike.stream())
            ? alike.stream().filter(OutlineNames::isLooseMatch).toList()
            : List.of();
    List<Path> nameless =
        byBareName.getOrDefault("", List.of()).stream().filter(OutlineNames::isLooseMatch).toList();
    boolean alone =
        found.isEmpty()
            && !nameless.isEmpty()
            && isOnlyPhoto(photo, byBareName.values().stream().flatMap(List::stream));
    return (alone ? nameless : found)
        .stream().map(file -> photo.resolveSibling(FileNames.name(file))).toList();
  }

  private static boolean isLooseMatch(Path file) {
    return isFoundByName(file) && looksLikeOutlines(file);
  }

  private static boolean isOnlyPhoto(Path photo, Stream<Path> files) {
    return files
        .filter(file -> PhotoFile.isPhoto(file) || PhotoFile.needsConverting(file))
        .allMatch(file -> FileNames.stem(file).equalsIgnoreCase(FileNames.stem(photo)));
  }

  private static Optional<Path> only(Path photo, List<Path> found) {
    if (found.size() > 1) {
      throw new InputException(
          photo,
          "has rival outline files: "
              + found.stream().map(FileNames::name).collect(Collectors.joining(" and ")),
          "Keep one, or name it in the outlines column of photos.csv");
    }
    return found.stream().findFirst();
  }

  private static boolean isFoundByName(Path file) {
    return FORMATS.formatsFor(file).anyMatch(format -> format.isFoundByName(file));
  }

  /**
   * Whether a file seems to hold outlines, by its name and its first bytes. Proposals do not count.
   */
  public static boolean looksLikeOutlines(Path file) {
    return !FileNames.isLitter(FileNames.name(file))
        && !FileNames.name(file).endsWith(".proposals.geojson")
        && switch (FileNames.extension(file)) {
          case "zip" ->
              TextFile.startOf(file, 2048).matches("(?is).*\\.(roi|shp|dbf|shx|prj|cpg).*");
          case "json" ->
              TextFile.startOf(file, 8192)
                  .matches(
                      "(?s).*\"(shapes|features|annotations|images|segmentation|regions|Segmentation Data)\"\\s*:.*");
          case "kml", "kmz", "dxf", "qpdata" -> true;
          default -> isFoundByName(file);
        };
  }

  /** The name of the photo that an image is a mask of, if it is named as in Q1_mask.png. */
  public static Optional<String> photoOfMask(Path image) {
    Matcher name = MASK.matcher(FileNames.stem(image));
    return name.matches() && FileNames.extension(image).matches("png|tiff?")
        ? Optional.of(name.group(1))
        : Optional.empty();
  }
}
