package org.coralcensus.imports.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imports.archive.Guess;
import org.coralcensus.imports.archive.Inference;
import org.coralcensus.imports.archive.Phrases;
import org.coralcensus.study.folder.Archive;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Numbers;

/** A study being put together from another program's files. Writing it overwrites nothing. */
public final class ImportedStudy {
  private static final String OUTLINES = "outlines";
  private static final int LONGEST_NAME = 80;

  /**
   * One photo's worth of outlines. Text that is not known is empty.
   *
   * @param name for its file of outlines
   * @param date a year or an ISO date
   */
  public record Visit(
      String name,
      Optional<Path> photo,
      Place place,
      String survey,
      String date,
      OptionalDouble mmPerPx,
      List<Drawing> drawings,
      Optional<CoordinateSystem> system) {
    /** Outlines that are in pixels. */
    public Visit(
        String name,
        Optional<Path> photo,
        Place place,
        String survey,
        String date,
        OptionalDouble mmPerPx,
        List<Drawing> drawings) {
      this(name, photo, place, survey, date, mmPerPx, drawings, Optional.empty());
    }
  }

  /** A plot, or one tagged colony. */
  public record Place(String site, String plot, String colony, String taxon) {
    public static Place plot(String site, String plot) {
      return new Place(site, plot, "", "");
    }
  }

  private final Path folder;
  private final Map<String, Visit> files = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final CsvWriter decisions =
      new CsvWriter("action", "photo", "outline", "photo_next", "outline_next", "note");
  private final List<String> notes = new ArrayList<>();
  private int decided;
  private boolean registered;

  public ImportedStudy(Path folder) {
    this.folder = folder;
  }

  /** Returns what decisions call the visit. */
  public String add(Visit visit) {
    Place place = visit.place();
    String stem = OUTLINES + "/" + safe(place.plot() + place.colony()) + "/" + safe(visit.name());
    String outlines = stem + ".geojson";
    for (int repeat = 2; !taken.add(FileNames.folded(outlines)); repeat++) {
      outlines = stem + "-" + repeat + ".geojson";
    }
    files.put(outlines, visit);
    String photo = visit.photo().map(file -> Archive.listed(folder, file)).orElse("");
    rows.add(
        Map.of(
            "photo",
            photo,
            "site",
            place.site(),
            "plot",
            place.plot(),
            "survey",
            visit.survey(),
            "date",
            visit.date(),
            "mm_per_px",
            Numbers.exact(visit.mmPerPx().orElse(Double.NaN)),
            OUTLINES,
            outlines,
            "colony",
            place.colony(),
            "taxon",
            place.taxon()));
    if (visit.date().isEmpty()) {
      note(
          visit.name()
              + " has no date. Fill it in on line "
              + (rows.size() + 1)
              + " of photos.csv before running.");
    }
    return photo.isEmpty() ? outlines : photo;
  }

  /**
   * Adds a visit for each path in an archive, with the plot and date that {@code init} would infer.
   */
  void addInferred(
      Map<String, List<Drawing>> byPath,
      Function<String, Optional<Path>> photoOf,
      Function<String, OptionalDouble> mmPerPx) {
    SortedMap<String, Optional<LocalDateTime>> times = new TreeMap<>();
    byPath
        .keySet()
        .forEach(
            path ->
                times.put(
                    path, photoOf.apply(path).flatMap(photo -> PhotosByName.taken(photo, this))));
    for (Guess guess : Inference.of(times)) {
      guess.doubts().forEach(doubt -> note(guess.path() + ": " + doubt + "."));
      add(
          new Visit(
              guess.path().replaceFirst("\\.[^.]*$", ""),
              photoOf.apply(guess.path()),
              Place.plot(guess.site(), guess.plot()),
              "",
              guess.date(),
              mmPerPx.apply(guess.path()),
              byPath.getOrDefault(guess.path(), List.of())));
    }
    note("Plots and dates were inferred from folders, names and EXIF. Check them in photos.csv.");
  }

  public void decide(
      String action,
      String photo,
      String outline,
      String photoNext,
      String outlineNext,
      String note) {
    decisions.row(action, photo, outline, photoNext, outlineNext, note);
    decided++;
  }

  /** Says that each plot's visits share one grid, and need no aligning. */
  public void markRegistered() {
    registered = true;
  }

  /** Something that the user should know or do. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Notes the entries of a file that could not be taken. */
  public void noteSkipped(String source, DrawingSet set) {
    set.remarks().forEach(remark -> note(remark.why() + " " + remark.how()));
    if (!set.skipped().isEmpty()) {
      note(
          source
              + ": left out "
              + Phrases.some(
                  set.skipped().stream()
                      .map(entry -> entry.id() + " (" + entry.reason() + ")")
                      .toList(),
                  5)
              + ".");
    }
  }

  /** Writes the study, photos.csv last, and returns what to tell the user. */
  public List<String> write() {
    Map<String, String> texts = new LinkedHashMap<>();
    files.forEach(
        (path, visit) -> texts.put(path, DrawingFile.geoJson(visit.drawings(), visit.system())));
    if (decided > 0) {
      texts.put("decisions.csv", decisions.text());
    }
    texts.put("coralcensus.toml", settings());
    texts.put(PhotoList.FILE_NAME, photoList());
    // What an interrupted import left is the same as now, and may stand.
    texts.forEach((path, text) -> requireSameOrAbsent(folder.resolve(path), text));
    texts.forEach((path, text) -> AtomicFile.write(folder.resolve(path), text));
    long outlines =
        files.values().stream()
            .mapToLong(visit -> Markup.of(visit.drawings(), Naming.DEFAULT).colonies().size())
            .sum();
    List<String> told = new ArrayList<>(notes);
    told.add(
        "Wrote "
            + Phrases.count(outlines, "outline")
            + " in "
            + Phrases.count(rows.size(), "survey")
            + (decided > 0 ? ", and " + Phrases.count(decided, "decision") + "," : "")
            + " to "
            + folder
            + ".");
    told.add("Next: coralcensus run " + folder);
    return told;
  }

  private String settings() {
    return registered
        ? Settings.template().replace("# registered = false ", "registered = true    ")
        : Settings.template();
  }

  private String photoList() {
    List<String> columns =
        PhotoList.COLUMNS.stream()
            .filter(
                column ->
                    column.matches("photo|date|mm_per_px")
                        || rows.stream().anyMatch(row -> !row.getOrDefault(column, "").isEmpty()))
            .toList();
    var csv = new CsvWriter(columns);
    rows.forEach(row -> csv.row(columns.stream().map(row::get).toList()));
    return csv.text();
  }

  private static void requireSameOrAbsent(Path file, String text) {
    try {
      if (Files.exists(file)
          && !Arrays.equals(Files.readAllBytes(file), text.getBytes(StandardCharsets.UTF_8))) {
        throw new InputException(
            file, "is there already, and an import never overwrites", "Give --out a new folder");
      }
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  /** A name from inside a file must not lead out of the study, nor trouble any file system. */
  private static String safe(String name) {
    String plain = name.replaceAll("[^A-Za-z0-9_-]+", "_");
    String brief = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    return brief.matches("(?i)|con|prn|aux|nul|(com|lpt)\\d|-.*") ? "_" + brief : brief;
  }

  /**
   * A name for a colony's drawing that reads back as this taxon, and not as a mark, tag or flag. A
   * class called "Plate" becomes "taxon Plate".
   */
  public static String colonyName(String taxon) {
    String plain =
        taxon.replaceAll("[#!]", " ").replaceAll("-(?=\\d+$)", "_").replaceAll("\\s+", " ").strip();
    Markup read =
        Markup.of(
            List.of(
                new Drawing("1", "", Shape.Area.of(PixelRegion.box(0, 0, 1, 1))).ofClass(plain)),
            new Naming("", false));
    return read.colonies().size() == 1 && read.colonies().get(0).taxon().equals(plain)
        ? plain
        : "taxon " + plain;
  }
}
