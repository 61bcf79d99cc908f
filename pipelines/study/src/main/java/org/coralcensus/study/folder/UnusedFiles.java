package org.coralcensus.study.folder;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.outline.OutlineNames;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.Table;
import org.coralcensus.tracking.census.Doubt;

/**
 * Finds the files in and around a study that look meant for it, and that no row of its list uses.
 */
public final class UnusedFiles {
  /** The photos that {@code init} has listed before. The number is the version of its format. */
  public static final String SEEN = ".photos-seen-1.csv";

  private UnusedFiles() {}

  /** One doubt for each folder's files of each kind, naming them all. */
  public static List<Doubt> of(Study study) {
    Set<Path> used = new HashSet<>();
    Set<Path> known = new HashSet<>();
    SortedSet<Path> files =
        new TreeSet<>(Archive.scan(study.folder()).withoutOtherStudies().files());
    Set<Path> folders = new HashSet<>();
    for (PhotoRow row : study.photos().rows()) {
      study
          .photoOf(row)
          .map(Path::normalize)
          .ifPresent(
              photo -> {
                known.add(withoutExtension(photo));
                // An imported study leaves its sources behind on purpose.
                if (row.outlines().isEmpty()
                    && !photo.startsWith(study.folder())
                    && folders.add(photo.resolveSibling(""))) {
                  files.addAll(Siblings.all(photo));
                }
              });
      try {
        study.outlinesOf(row).map(Path::normalize).ifPresent(used::add);
      } catch (InputException reportedWithItsPlot) {
        // Its rival files are then listed here too.
      }
    }
    Stream.concat(
            seen(study.folder()).stream(),
            study.photos().rejected().stream().map(PhotoList.Rejected::photo))
        .forEach(
            listed ->
                located(study, listed).ifPresent(photo -> known.add(withoutExtension(photo))));
    List<Path> unused = files.stream().filter(file -> !used.contains(file)).toList();
    List<Path> unlisted =
        unused.stream().filter(file -> !known.contains(withoutExtension(file))).toList();
    return Stream.of(
            doubts(
                study,
                unused.stream().filter(OutlineNames::looksLikeOutlines),
                "These files seem to hold outlines, but belong to no listed photo and were not read",
                "Name each as its photo is named, give it in the outlines column of photos.csv, or use `coralcensus import`."),
            doubts(
                study,
                unlisted.stream().filter(PhotoFile::needsConverting),
                "These photos are in a format that cannot be read, and were left out",
                "Save them as JPEG, and run `coralcensus init` again."),
            doubts(
                study,
                unlisted.stream().filter(file -> OutlineNames.photoOfMask(file).isPresent()),
                "These images are named as masks, and were not read",
                "Give each in the outlines column of photos.csv, or use `coralcensus import labels`."),
            doubts(
                study,
                unlisted.stream()
                    .filter(
                        file ->
                            PhotoFile.isPhoto(file)
                                && OutlineNames.photoOfMask(file).isEmpty()
                                && !Archive.isElevation(file)),
                "These photos are not in photos.csv, and were left out",
                "Run `coralcensus init` to add them. If you then delete their rows, they are not mentioned again."))
        .flatMap(List::stream)
        .toList();
  }

  /** The photos that {@code init} has listed in a study, as its list names them. */
  public static List<String> seen(Path study) {
    if (!Files.exists(study.resolve(SEEN))) {
      return List.of();
    }
    Table table = Table.read(study.resolve(SEEN));
    Column photo = table.require("photo");
    return table.rows().stream().map(row -> row.text(photo)).toList();
  }

  private static Optional<Path> located(Study study, String listed) {
    try {
      return Optional.of(study.folder().resolve(listed).normalize());
    } catch (InvalidPathException noSuchFile) {
      return Optional.empty();
    }
  }

  private static Path withoutExtension(Path file) {
    return file.resolveSibling(FileNames.stem(file));
  }

  private static List<Doubt> doubts(Study study, Stream<Path> files, String why, String how) {
    return files
        .collect(
            Collectors.groupingBy(
                file -> file.resolveSibling(""),
                TreeMap::new,
                Collectors.mapping(
                    file -> Archive.listed(study.folder(), file), Collectors.toList())))
        .values()
        .stream()
        .map(
            names ->
                Doubt.about(
                    names.get(0),
                    Doubt.Kind.UNUSED_INPUT,
                    why + ": " + String.join(", ", names) + ".",
                    how))
        .toList();
  }
}
