package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.Archive;

/** Finds the photo that an outline's file is named after, in whichever folder it lies. */
final class PhotosByName {
  private final Map<String, List<Path>> photos;

  PhotosByName(Archive archive) {
    photos =
        archive.photos().stream()
            .collect(Collectors.groupingBy(photo -> FileNames.folded(FileNames.stem(photo))));
  }

  /** Of several with that name, the one that shares most folders with the outline, if one does. */
  Optional<Path> named(String stem, Path outline) {
    Set<String> folders = folders(outline);
    TreeMap<Long, List<Path>> byNearness =
        photos.getOrDefault(FileNames.folded(stem), List.of()).stream()
            .collect(
                Collectors.groupingBy(
                    photo -> folders(photo).stream().filter(folders::contains).count(),
                    TreeMap::new,
                    Collectors.toList()));
    if (byNearness.isEmpty()) {
      return Optional.empty();
    }
    List<Path> nearest = byNearness.lastEntry().getValue();
    if (nearest.size() > 1) {
      throw new InputException(
          outline,
          "could belong to " + nearest.get(0) + " or " + nearest.get(1),
          "Move it beside its photo");
    }
    return Optional.of(nearest.get(0));
  }

  /** The time by EXIF. A photo that cannot be read is noted, and the run will name it again. */
  static Optional<LocalDateTime> taken(Path photo, ImportedStudy study) {
    try {
      return PhotoFile.info(photo).taken();
    } catch (InputException e) {
      study.note(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static Set<String> folders(Path file) {
    return IntStream.range(0, file.getNameCount() - 1)
        .mapToObj(i -> file.getName(i).toString())
        .collect(Collectors.toSet());
  }
}
