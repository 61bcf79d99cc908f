package org.coralcensus.imports.convert;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.Siblings;
import org.coralcensus.imaging.outline.OutlineNames;
import org.coralcensus.study.folder.Archive;

/**
 * What the path that is given to an import stands for.
 *
 * @param files the one file that was named, or those of the wanted kind in a folder
 * @param archive all that lies in that folder, or beside that file
 */
record ImportSources(List<Path> files, Archive archive) {
  static ImportSources of(Path path, String extensions) {
    if (Files.isDirectory(path)) {
      Archive archive = Archive.scan(path).withoutOtherStudies();
      List<Path> files =
          archive.files().stream()
              .filter(
                  file ->
                      FileNames.extension(file).matches(extensions)
                          && OutlineNames.looksLikeOutlines(file))
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            path,
            "holds no ." + extensions.replace("|", " or .") + " files with outlines",
            "Name the folder that holds them, and unzip them if they are zipped");
      }
      return new ImportSources(files, archive);
    }
    if (!Files.exists(path)) {
      throw FileNames.unreadable(path, new NoSuchFileException(path.toString()));
    }
    Path file = path.toAbsolutePath().normalize();
    return new ImportSources(
        List.of(file),
        new Archive(
            file.resolveSibling(""),
            Siblings.all(file).stream()
                .filter(
                    other ->
                        Files.isRegularFile(other) && !FileNames.isLitter(FileNames.name(other)))
                .toList(),
            List.of()));
  }

  /** Names some files, if there are any. */
  void note(ImportedStudy study, String sentence, Stream<Path> about) {
    String names = about.map(archive::pathOf).collect(Collectors.joining(", "));
    if (!names.isEmpty()) {
      study.note(sentence + ": " + names + ".");
    }
  }
}
