package org.coralcensus.imports.convert;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.files.JsonFile;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.PhotoList;

/** Makes a study of the JSON files that LabelMe saves, one for each photo. */
public final class LabelMeImport {
  private LabelMeImport() {}

  /** Returns what to tell the user. {@code path} is one file, or a folder of them. */
  public static List<String> run(Path path, Path out, OptionalDouble mmPerPx) {
    var sources = ImportSources.of(path, "json");
    var study = new ImportedStudy(out);
    var photos = new PhotosByName(sources.archive());
    Map<String, List<Drawing>> drawings = new TreeMap<>();
    Map<String, Path> photoOf = new HashMap<>();
    for (Path file : sources.files()) {
      JsonNode root = JsonFile.read(file);
      if (!root.path("shapes").isArray()) {
        study.note(FileNames.name(file) + " was left out, as LabelMe did not write it.");
        continue;
      }
      Optional<Path> photo =
          stated(file, root.path("imagePath").asText(""))
              .or(() -> photos.named(FileNames.stem(file), file));
      DrawingSet set =
          photo
              .map(found -> new OutlineFiles().read(file, found, PhotoFile.info(found).size()))
              .orElseGet(() -> DrawingFile.read(file));
      String name = sources.archive().pathOf(file);
      study.noteSkipped(name, set);
      List<Drawing> all = new ArrayList<>(set.drawings());
      photo.ifPresentOrElse(
          found -> photoOf.put(name, found),
          () -> {
            study.note(name + ": its photo was not found, so only its outlines are used.");
            set.drawnOn()
                .ifPresent(
                    size ->
                        all.add(new Drawing("whole photo", "plot", Shape.Area.of(size.bounds()))));
          });
      drawings.put(name, all);
    }
    if (drawings.isEmpty()) {
      throw new InputException(
          path, "holds nothing that LabelMe saved", "Name its .json files' folder");
    }
    study.addInferred(drawings, name -> Optional.ofNullable(photoOf.get(name)), name -> mmPerPx);
    if (Files.isDirectory(path)) {
      Set<Path> used =
          photoOf.values().stream()
              .map(photo -> photo.toAbsolutePath().normalize())
              .collect(Collectors.toSet());
      sources.note(
          study,
          "These photos have no LabelMe file, and were left out",
          sources.archive().files().stream()
              .filter(
                  file ->
                      (PhotoFile.isPhoto(file) || PhotoFile.needsConverting(file))
                          && !used.contains(file.toAbsolutePath().normalize())));
    }
    return study.write();
  }

  private static Optional<Path> stated(Path file, String imagePath) {
    try {
      return Optional.of(
              PhotoList.locate(
                      file.toAbsolutePath().resolveSibling(""), imagePath.replace('\\', '/'))
                  .normalize())
          .filter(photo -> PhotoFile.isPhoto(photo) && Files.isRegularFile(photo));
    } catch (InvalidPathException ofAnotherComputer) {
      return Optional.empty();
    }
  }
}
