package org.coralcensus.study.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.OutlineFiles;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.grid.TableOptions;
import org.coralcensus.tracking.plot.Decision;

/** A study folder as its lists describe it. No photo has been opened. */
public record Study(
    Path folder,
    Settings settings,
    Path listFile,
    PhotoList photos,
    DecisionList decisions,
    List<PlotEntry> plots,
    OutlineFiles outlineFiles) {
  public static Study open(Path folder) {
    return open(folder, TableOptions.DETECT);
  }

  public static Study open(Path given, TableOptions options) {
    Path folder = given.toAbsolutePath().normalize();
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          given, "is not a folder", "Name the folder that holds the study's photos.csv");
    }
    Path list = PhotoList.in(folder);
    if (!Files.exists(list)) {
      throw new InputException(
          given, "has no " + PhotoList.FILE_NAME, "Make one with `coralcensus init`");
    }
    PhotoList photos = PhotoList.read(list, options);
    return new Study(
        folder,
        Settings.of(folder),
        list,
        photos,
        DecisionList.of(folder, options),
        PlotEntry.of(photos.rows()),
        new OutlineFiles());
  }

  /** This study for an unattended run, in which waiting proposals count as outlines. */
  public Study usingProposals() {
    return new Study(
        folder, settings.usingProposals(), listFile, photos, decisions, plots, outlineFiles);
  }

  /** Whether a file can be saved, and truly lies in the study: its lists may point anywhere. */
  public boolean mayWrite(Path file) {
    try {
      Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
      return parent.startsWith(folder.toRealPath())
          && Files.isWritable(parent)
          && !Files.isSymbolicLink(file)
          && (!Files.exists(file) || Files.isWritable(file));
    } catch (IOException noSuchFolder) {
      return false;
    }
  }

  public Optional<Path> photoOf(PhotoRow row) {
    return locate(row.photo());
  }

  /** The file that the row names, or else the one beside its photo. */
  public Optional<Path> outlinesOf(PhotoRow row) {
    return locate(row.outlines()).or(() -> photoOf(row).flatMap(DrawingFile::beside));
  }

  /**
   * Whether a row's outlines are in a map's coordinates, which saving them as pixels would spoil.
   */
  public boolean isOutlinedOnMap(PhotoRow row) {
    return outlinesOf(row).filter(Files::exists).isPresent()
        && drawingsOf(row, photoOf(row).map(PhotoFile::info)).layer().isPresent();
  }

  /** Nothing when the row has no outline file. */
  public DrawingSet drawingsOf(PhotoRow row, Optional<PhotoInfo> info) {
    Optional<ImageSize> drawnOn =
        info.map(Orientation::of)
            .map(turn -> settings.uprightOutlines() ? turn.upright() : turn.stored());
    return outlinesOf(row)
        .map(
            file ->
                drawnOn
                    .map(
                        size ->
                            outlineFiles.read(
                                file, photoOf(row).orElseThrow(), size, settings.uprightOutlines()))
                    .orElseGet(() -> outlineFiles.read(file)))
        .orElseGet(() -> new DrawingSet(List.of(), List.of()));
  }

  /** The row that a user means, by its name in the list or by the path of its photo. */
  public PhotoRow rowNamed(String name) {
    Optional<Path> typed = Optional.of(Path.of(name).toAbsolutePath().normalize());
    return photos.rows().stream()
        .filter(
            row ->
                row.name().equals(name.replace('\\', '/'))
                    || photoOf(row).map(Path::normalize).equals(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    listFile(),
                    "does not list " + name,
                    "The nearest is "
                        + Spelling.nearest(
                                name, photos.rows().stream().map(PhotoRow::name).toList())
                            .orElse("none")));
  }

  public Optional<Path> lensOf(PhotoRow row) {
    return locate(row.lens());
  }

  public List<Decision> decisionsFor(PlotEntry plot) {
    Set<String> names = plot.rows().stream().map(PhotoRow::name).collect(Collectors.toSet());
    return decisions.decisions().stream()
        .filter(decision -> names.contains(decision.subject().photo()))
        .toList();
  }

  /**
   * Text with the study's own path left out, so that results are the same wherever the study lies.
   */
  public String portable(String text) {
    return text.replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  /** A file's path from the study folder, with forward slashes. */
  public String nameOf(Path file) {
    return portable(file.toString()).replace('\\', '/');
  }

  private Optional<Path> locate(String listed) {
    return listed.isEmpty() ? Optional.empty() : Optional.of(PhotoList.locate(folder, listed));
  }
}
