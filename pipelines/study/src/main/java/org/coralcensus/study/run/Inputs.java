package org.coralcensus.study.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.map.MapSidecars;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.study.cache.Memo;
import org.coralcensus.study.cache.ResultCache;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tables.results.Sha256;

/**
 * The hashes of a study's files, and from them the key of each plot's results. Threads may share
 * it.
 */
final class Inputs {
  private final Study study;
  private final Memo memo;
  private final Map<String, String> hashes = new ConcurrentHashMap<>();
  private final Map<PhotoRow, String> straightMarks = new ConcurrentHashMap<>();
  private final String shared;

  /**
   * Looks at every outline file, since {@code straight} marks anywhere can change a plot's lens.
   */
  Inputs(Study study, Memo memo) {
    this.study = study;
    this.memo = memo;
    Settings settings = study.settings();
    if (settings.lens().fitStraight() && settings.lens().profile().isEmpty()) {
      study.photos().rows().parallelStream()
          .filter(row -> row.lens().isEmpty() && !row.photo().isEmpty())
          .forEach(this::noteStraightMarks);
    }
    Stream<String> lenses =
        rowsWithStraightMarks().stream()
            .map(row -> straightMarks.get(row) + study.photoOf(row).map(this::hash));
    Stream<String> frames =
        study.photos().rows().stream()
            .filter(row -> settings.scale().framePhotos().contains(row.photo()))
            .map(this::describe)
            .sorted();
    shared =
        ResultCache.key(
            settings.census(),
            settings.lens().profile().map(this::hash),
            Stream.concat(lenses, frames).toList());
    Stream.of(
            study.listFile(),
            study.folder().resolve(Settings.FILE_NAME),
            PhotoList.locate(study.folder(), DecisionList.FILE_NAME))
        .filter(Files::exists)
        .forEach(this::hash);
  }

  String keyOf(PlotEntry plot) {
    return ResultCache.key(
        shared,
        plot.name(),
        plot.rows().parallelStream().map(this::describe).toList(),
        study.decisionsFor(plot));
  }

  /** In the plots' order, since a fit must not depend on the order of photos.csv. */
  List<PhotoRow> rowsWithStraightMarks() {
    return study.plots().stream()
        .flatMap(plot -> plot.rows().stream())
        .filter(straightMarks::containsKey)
        .toList();
  }

  /** Every file that was hashed so far, by its path in the study. */
  Map<String, String> hashes() {
    return hashes;
  }

  String hash(Path file) {
    String hash = memo.hashOf(file);
    hashes.put(study.nameOf(file), hash);
    return hash;
  }

  private String describe(PhotoRow row) {
    return List.of(
            row.photo(),
            row.site(),
            row.plot(),
            row.survey(),
            row.date(),
            row.lens(),
            row.mmPerPx(),
            row.outlines(),
            row.colony(),
            row.taxon(),
            row.covariates(),
            study.photoOf(row).map(this::hash),
            study.photoOf(row).stream()
                .flatMap(photo -> MapSidecars.of(photo).stream())
                .map(this::hash)
                .toList(),
            study.lensOf(row).map(this::hash),
            outlines(row))
        .toString();
  }

  private String outlines(PhotoRow row) {
    try {
      return Stream.concat(
              study.outlinesOf(row).stream(), ProposalFile.existing(study, row).stream())
          .flatMap(file -> DrawingFile.parts(file).stream())
          .map(part -> study.nameOf(part) + " " + hash(part))
          .collect(Collectors.joining());
    } catch (InputException e) {
      return study.portable(String.valueOf(e.getMessage()));
    }
  }

  private void noteStraightMarks(PhotoRow row) {
    String marks =
        memo.recall(
            ResultCache.key("straight", outlines(row)),
            () -> {
              try {
                List<Mark.Straight> found =
                    study.outlinesOf(row).map(Inputs::straightMarksIn).orElse(List.of());
                return found.isEmpty()
                    ? ""
                    : Sha256.of(
                        found.stream()
                            .flatMap(mark -> mark.vertices().stream())
                            .map(p -> Numbers.exact(p.x()) + "," + Numbers.exact(p.y()))
                            .collect(Collectors.joining(" ")));
              } catch (RuntimeException reportedWithItsPlot) {
                return "";
              }
            });
    if (!marks.isEmpty()) {
      straightMarks.put(row, marks);
    }
  }

  private static List<Mark.Straight> straightMarksIn(Path file) {
    List<Mark.Straight> found =
        Markup.of(DrawingFile.linesAndPoints(file), Naming.DEFAULT).marks(Mark.Straight.class);
    if (!found.isEmpty()) {
      // This throws for a damaged file, whose marks no lens will be fitted to.
      DrawingFile.read(file);
    }
    return found;
  }
}
