package org.coralcensus.imports.archive;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.coralcensus.tables.grid.DateReader;
import org.coralcensus.tables.grid.TableDate;
import org.coralcensus.tables.grid.TableDate.Precision;

/**
 * What one photo's path and EXIF data say of it.
 *
 * @param dateSource "EXIF", "folder", "name", or empty without a date
 * @param folders the folders' names without their dates, leaving out those that say nothing else
 * @param name the file's name without its date and its camera's counter
 */
record PathEvidence(
    SpelledPath path,
    Optional<TableDate> date,
    String dateSource,
    List<String> folders,
    String name,
    List<String> doubts) {
  private static final Pattern SAYS_NOTHING =
      Pattern.compile(
          "(?i)(photos?|fotos?|photoquadrats?|quadrats|plots|images?|img|pictures?|pics|jpe?gs?|tiffs?|raw|originals?|edited|data|dcim|outlines?|surveys?|census|years?|y|dsc|pxl|ortho|spring|summer|autumn|fall|winter|\\d{3}(?:canon|olymp|nikon|gopro|msdcf|media|_pana|_fuji))?");

  /** Marks another photo of the same thing. */
  private static final Pattern REPLICATE =
      Pattern.compile("(?i)( ?\\(\\d+\\)|[-_ ]+(rep|replicate)[-_ ]?\\d|[-_ ]+copy)$");

  static PathEvidence of(SpelledPath path) {
    Optional<LocalDateTime> taken = path.taken();
    String[] parts = path.text().split("/", -1);
    String stem = parts[parts.length - 1].replaceFirst("\\.[^.]*$", "");
    List<String> doubts = new ArrayList<>(path.doubts());
    List<String> folders = new ArrayList<>();
    Optional<TableDate> date = Optional.empty();
    String source = "";
    String name = "";
    for (int i = 0; i < parts.length; i++) {
      boolean isFile = i == parts.length - 1;
      NamedDate named =
          (isFile ? Optional.<NamedDate>empty() : date.flatMap(nested(parts[i])))
              .orElse(NamedDate.in(isFile ? stem : parts[i]));
      if (named.date().isPresent()) {
        TableDate found = named.date().get();
        // Q1/2013/2047.jpg is numbered, not dated.
        boolean counter = isFile && date.isPresent() && stem.matches("\\d{4}");
        boolean agrees = date.isEmpty() || NamedDate.agree(date.get(), found);
        if (!agrees && !counter) {
          doubts.add(
              "its "
                  + source
                  + " says "
                  + date.get().written()
                  + " and its "
                  + (isFile ? "name " : "subfolder ")
                  + found.written()
                  + ", which was taken");
        }
        if (date.isEmpty()
            || (!counter && (!agrees || found.precision().compareTo(date.get().precision()) > 0))) {
          date = named.date();
          source = isFile ? "name" : "folder";
        }
      }
      if (named.ambiguous() && taken.isEmpty()) {
        doubts.add(
            "day and month fit both ways round in " + parts[i] + ", so only the year was taken");
      }
      String rest =
          SAYS_NOTHING.matcher(named.rest()).matches() ? "" : YearLikeTags.shown(named.rest());
      if (isFile) {
        name = REPLICATE.matcher(rest).replaceFirst("");
      } else if (!rest.isEmpty()) {
        folders.add(rest);
      }
    }
    return new PathEvidence(path, date, source, folders, name, doubts).withExif(taken);
  }

  /** Folders such as 2013/05/04 spell one date together. */
  private static Function<TableDate, Optional<NamedDate>> nested(String folder) {
    return outer -> {
      boolean continues =
          outer.precision() != Precision.DAY
              && (folder.matches("\\d\\d") || DateReader.month(folder).isPresent());
      return continues
          ? DateReader.unambiguous(outer.written() + "-" + folder)
              .map(date -> new NamedDate(Optional.of(date), false, ""))
          : Optional.empty();
    };
  }

  /**
   * People name folders with more care than they set clocks, so EXIF only refines the path's date.
   */
  private PathEvidence withExif(Optional<LocalDateTime> taken) {
    if (taken.isEmpty()) {
      return this;
    }
    var exif = new TableDate(taken.get().toLocalDate(), Precision.DAY);
    List<String> more = new ArrayList<>(doubts);
    if (date.isPresent() && !NamedDate.agree(date.get(), exif)) {
      more.add(
          "EXIF says "
              + exif.day()
              + ", which conflicts with its "
              + dateSource
              + "; "
              + date.get().written()
              + " was taken");
      return new PathEvidence(path, date, dateSource, folders, name, more);
    }
    if (date.isEmpty() && exif.day().getDayOfYear() == 1) {
      more.add("EXIF says " + exif.day() + ", as cameras do whose clock was never set");
    }
    return new PathEvidence(path, Optional.of(exif), "EXIF", folders, name, more);
  }

  String writtenDate() {
    return date.map(TableDate::written).orElse("");
  }
}
