package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.study.folder.Archive;

/**
 * Makes a study from ImageJ's XY coordinates, one file to a shape. A file is named after its photo
 * and then its shape, as in "Q1_Porites #3.txt" and "Q1_scale 10 cm.txt".
 */
public final class XyImport {
  private static final Pattern SEPARATOR = Pattern.compile("[-_ .]|$");

  private XyImport() {}

  /** Returns what to tell the user. */
  public static List<String> run(Path folder, Path out, OptionalDouble mmPerPx) {
    Archive archive = Archive.scan(folder);
    var photos = new PhotosByName(archive);
    var study = new ImportedStudy(out);
    SortedMap<String, List<Drawing>> drawings = new TreeMap<>();
    Map<String, Path> photoOf = new HashMap<>();
    for (Path file :
        archive.files().stream()
            .filter(
                file ->
                    FileNames.extension(file).matches("txt|xy|csv|tsv")
                        && !FileNames.name(file).matches("(?i)(photos|decisions)\\.csv|readme.*"))
            .toList()) {
      String stem = FileNames.stem(file);
      List<Integer> ends =
          SEPARATOR
              .matcher(stem)
              .results()
              .map(separator -> separator.start())
              .sorted(Comparator.reverseOrder())
              .toList();
      Optional<Integer> end =
          ends.stream()
              .filter(at -> photos.named(stem.substring(0, at), file).isPresent())
              .findFirst();
      // Without a photo, the shape's name starts after the last underscore.
      int split = end.orElse(stem.indexOf('_') > 0 ? stem.lastIndexOf('_') : stem.length());
      Optional<Path> photo = end.flatMap(at -> photos.named(stem.substring(0, at), file));
      String visit =
          archive.pathOf(photo.orElse(file.resolveSibling(stem.substring(0, split) + ".txt")));
      photo.ifPresent(found -> photoOf.put(visit, found));
      DrawingSet set = DrawingFile.read(file);
      study.noteSkipped(archive.pathOf(file), set);
      String name = stem.substring(Math.min(stem.length(), split + 1)).strip();
      List<Drawing> shapes = drawings.computeIfAbsent(visit, path -> new ArrayList<>());
      String id =
          shapes.stream().anyMatch(shape -> shape.id().equals(stem)) ? archive.pathOf(file) : stem;
      set.drawings().forEach(shape -> shapes.add(new Drawing(id, name, shape.shape())));
    }
    if (drawings.isEmpty()) {
      throw new InputException(
          folder,
          "holds no .txt files of coordinates",
          "Save each outline in ImageJ with File > Save As > XY Coordinates");
    }
    study.addInferred(drawings, visit -> Optional.ofNullable(photoOf.get(visit)), visit -> mmPerPx);
    return study.write();
  }
}
