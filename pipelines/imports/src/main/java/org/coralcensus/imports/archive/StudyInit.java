package org.coralcensus.imports.archive;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.study.folder.Archive;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.UnusedFiles;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.CsvWriter;
import org.coralcensus.tables.grid.Row;
import org.coralcensus.tables.grid.Table;

/**
 * Writes a study's photos.csv and settings from an archive. Run again, it appends new photos and
 * changes nothing that is there: a row that was deleted stays deleted.
 */
public final class StudyInit {

  private static final List<String> COLUMNS =
      List.of("photo", "site", "plot", "date", "survey", "lens", "mm_per_px");

  /** What was done, and what the user should check, in sentences. */
  public record Report(List<String> done, List<String> doubts) {}

  private final Archive archive;
  private final Path study;
  private final List<String> done = new ArrayList<>();
  private final List<String> doubts = new ArrayList<>();

  private StudyInit(Archive archive, Path study) {
    this.archive = archive;
    this.study = study;
  }

  /** The study is the archive itself, or another folder where that cannot be written to. */
  public static Report run(Path archive, Path study) {
    return new StudyInit(Archive.scan(archive), study).run();
  }

  private Report run() {
    var contents = ArchiveContents.of(archive);
    List<Path> photos = contents.photos();
    if (photos.isEmpty()) {
      throw new InputException(
          archive.root(),
          "holds no JPEG, PNG or TIFF photos",
          contents.leftOut(List.of()).stream()
                  .map(sentence -> sentence + " ")
                  .collect(Collectors.joining())
              + "Name the folder that holds them, or use coralcensus import for outlines without photos");
    }
    SortedMap<String, Optional<LocalDateTime>> taken = new TreeMap<>();
    photos.forEach(photo -> taken.put(archive.pathOf(photo), taken(photo)));
    List<Guess> guesses = Inference.of(taken);
    Path list = PhotoList.in(study);
    if (Files.exists(list)) {
      extend(list, guesses);
    } else {
      var csv = new CsvWriter(COLUMNS);
      guesses.forEach(
          guess ->
              csv.row(
                  COLUMNS.stream().map(column -> cells(guess).getOrDefault(column, "")).toList()));
      csv.write(list);
      tell(guesses, "Wrote " + list + ". Check its plots and dates.");
    }
    doubts.addAll(contents.leftOut(listedOutlines(list)));
    remember(guesses);
    writeSettings();
    return new Report(List.copyOf(done), List.copyOf(doubts));
  }

  private Optional<LocalDateTime> taken(Path photo) {
    try {
      return PhotoFile.info(photo).taken();
    } catch (InputException e) {
      doubts.add(String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private void extend(Path list, List<Guess> guesses) {
    Table table = Table.read(list);
    Set<String> known = new HashSet<>(UnusedFiles.seen(study));
    Column photo = table.require("photo", "image", "file", "filename");
    for (Row row : table.rows()) {
      known.add(Archive.listed(study, PhotoList.locate(study, row.text(photo).replace('\\', '/'))));
    }
    List<Guess> added = guesses.stream().filter(guess -> !known.contains(listed(guess))).toList();
    if (added.isEmpty()) {
      done.add("No new photos. " + list + " is unchanged.");
      return;
    }
    table.append(
        added.stream()
            .map(
                guess -> {
                  Map<Column, String> row = new HashMap<>();
                  cells(guess)
                      .forEach(
                          (name, text) ->
                              row.put(name.equals("photo") ? photo : table.column(name), text));
                  return row;
                })
            .toList());
    tell(
        added,
        "Added them to the end of "
            + list
            + ". Check that their plots are named as in the rows above.");
  }

  private List<Path> listedOutlines(Path list) {
    Table table = Table.read(list);
    Column outlines = table.column("outlines");
    return table.rows().stream()
        .map(row -> row.text(outlines).replace('\\', '/'))
        .filter(name -> !name.isEmpty())
        .map(name -> PhotoList.locate(study, name))
        .toList();
  }

  private void tell(List<Guess> guesses, String outcome) {
    done.addAll(InitSummary.inferred(guesses));
    int outlined = 0;
    for (Guess guess : guesses) {
      try {
        outlined += DrawingFile.beside(archive.root().resolve(guess.path())).isPresent() ? 1 : 0;
      } catch (InputException e) {
        doubts.add(String.valueOf(e.getMessage()));
      }
    }
    done.add("Outlines lie beside " + outlined + " of them.");
    done.add(outcome);
    doubts.addAll(InitSummary.doubts(guesses));
  }

  private Map<String, String> cells(Guess guess) {
    return Map.of(
        "photo", listed(guess), "site", guess.site(), "plot", guess.plot(), "date", guess.date());
  }

  private String listed(Guess guess) {
    return Archive.listed(study, archive.root().resolve(guess.path()));
  }

  private void remember(List<Guess> guesses) {
    var csv = new CsvWriter("photo", "listed");
    Stream.concat(UnusedFiles.seen(study).stream(), guesses.stream().map(this::listed))
        .distinct()
        .sorted()
        .forEach(photo -> csv.row(photo, true));
    csv.write(study.resolve(UnusedFiles.SEEN));
  }

  private void writeSettings() {
    Path settings = study.resolve("coralcensus.toml");
    if (!Files.exists(settings)) {
      AtomicFile.write(settings, Settings.template());
      done.add("Wrote " + settings + ", with every setting at its default.");
    }
  }
}
