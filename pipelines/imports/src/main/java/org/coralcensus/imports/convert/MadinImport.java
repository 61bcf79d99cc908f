package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.study.folder.Archive;

/**
 * Makes a study of tagged colonies from Madin's .ol, .lm and .sq files. A name such as
 * AC1252_F7_T_A_C starts with the colony, whose letters are its species, and the field trip.
 */
public final class MadinImport {
  private static final Pattern NAME = Pattern.compile("((\\p{L}*)[^_]*)(?:_([^_]+))?.*");

  private MadinImport() {}

  /**
   * Returns what to tell the user.
   *
   * @param dates by field trip, in place of the photos' own
   */
  public static List<String> run(Path folder, Path out, Map<String, String> dates) {
    Archive archive = Archive.scan(folder);
    List<Path> outlines =
        archive.files().stream().filter(file -> FileNames.extension(file).equals("ol")).toList();
    if (outlines.isEmpty()) {
      throw new InputException(
          folder, "holds no .ol files", "Name the folder above the outlines and photos");
    }
    var photos = new PhotosByName(archive);
    Map<Path, Optional<LocalDate>> taken = new HashMap<>();
    Map<String, LocalDate> trips = new HashMap<>();
    var study = new ImportedStudy(out);
    for (Path outline : outlines) {
      taken.put(
          outline,
          photos
              .named(FileNames.stem(outline), outline)
              .flatMap(photo -> PhotosByName.taken(photo, study))
              .map(LocalDateTime::toLocalDate));
      taken
          .get(outline)
          .filter(day -> !part(outline, 3).isEmpty())
          .ifPresent(day -> trips.putIfAbsent(part(outline, 3), day));
    }
    for (Path outline : outlines) {
      String trip = part(outline, 3);
      DrawingSet set = DrawingFile.read(outline);
      study.noteSkipped(archive.pathOf(outline), set);
      Optional<LocalDate> day =
          taken
              .getOrDefault(outline, Optional.empty())
              .or(() -> Optional.ofNullable(trips.get(trip)));
      study.add(
          new ImportedStudy.Visit(
              FileNames.stem(outline),
              photos.named(FileNames.stem(outline), outline),
              new ImportedStudy.Place("", "", part(outline, 1), part(outline, 2)),
              trip,
              StatedDates.of(dates, trip).or(() -> day.map(LocalDate::toString)).orElse(""),
              OptionalDouble.empty(),
              set.drawings()));
    }
    study.note(
        "Colonies, species and surveys come from the files' names, as in AC1252_F7; dates come from EXIF or --date.");
    return study.write();
  }

  private static String part(Path outline, int group) {
    Matcher name = NAME.matcher(FileNames.stem(outline));
    return name.matches() ? Objects.toString(name.group(group), "") : "";
  }
}
