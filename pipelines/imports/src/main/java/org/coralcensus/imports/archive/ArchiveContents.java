package org.coralcensus.imports.archive;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.OutlineNames;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.Archive;

/** An archive's photos, and everything else in it that looks meant for a census. */
public record ArchiveContents(Archive archive, List<Path> photos, List<Path> masks) {
  public static ArchiveContents of(Archive archive) {
    List<Path> images = archive.photos();
    Set<String> stems =
        images.stream().map(FileNames::stem).map(FileNames::folded).collect(Collectors.toSet());
    Set<Path> masks =
        images.stream()
            .filter(
                image ->
                    OutlineNames.photoOfMask(image)
                        .map(FileNames::folded)
                        .filter(stems::contains)
                        .isPresent())
            .collect(Collectors.toCollection(TreeSet::new));
    return new ArchiveContents(
        archive,
        images.stream()
            .filter(image -> !masks.contains(image) && !Archive.isElevation(image))
            .toList(),
        List.copyOf(masks));
  }

  /**
   * Sentences that name each file that a study of these photos does not use, given the outline
   * files that it names itself.
   */
  List<String> leftOut(List<Path> listedOutlines) {
    Set<Path> used = new HashSet<>();
    Stream.of(
            listedOutlines.stream(),
            photos.stream(),
            photos.stream().flatMap(ArchiveContents::outlinesOf))
        .flatMap(files -> files)
        .forEach(file -> used.add(file.toAbsolutePath().normalize()));
    Predicate<Path> unused = file -> !used.contains(file.toAbsolutePath().normalize());
    Set<Path> stems = photos.stream().map(ArchiveContents::stem).collect(Collectors.toSet());
    List<Path> others = archive.files().stream().filter(unused).toList();
    return Stream.of(
            naming("These folders could not be read", archive.unreadable().stream()),
            naming(
                "Left out, as their format cannot be read. Save them as JPEG, and run init again",
                others.stream()
                    .filter(
                        file -> PhotoFile.needsConverting(file) && !stems.contains(stem(file)))),
            naming(
                "Left out, as the same name in another format is listed",
                others.stream()
                    .filter(
                        file ->
                            (PhotoFile.isPhoto(file) || PhotoFile.needsConverting(file))
                                && stems.contains(stem(file)))),
            naming(
                "Left out, as they are named as elevation models",
                others.stream().filter(Archive::isElevation)),
            naming(
                "Left out, as they are named as masks. Use coralcensus import labels for them",
                masks.stream().filter(unused)),
            naming(
                "These seem to hold outlines, but match no photo. Name each as its photo is named, give it in the outlines column of photos.csv, or use coralcensus import",
                archive.withoutOtherStudies().files().stream()
                    .filter(unused)
                    .filter(OutlineNames::looksLikeOutlines)))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> naming(String sentence, Stream<Path> files) {
    return Optional.of(files.map(archive::pathOf).collect(Collectors.joining(", ")))
        .filter(names -> !names.isEmpty())
        .map(names -> sentence + ": " + names + ".");
  }

  private static Path stem(Path file) {
    return file.resolveSibling(FileNames.stem(file));
  }

  private static Stream<Path> outlinesOf(Path photo) {
    try {
      return DrawingFile.beside(photo).stream();
    } catch (InputException reportedWithThePhoto) {
      return Stream.empty();
    }
  }
}
