package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.study.optics.Lenses;
import org.coralcensus.study.optics.PhotoLens;
import org.coralcensus.study.optics.ScaleSearch;
import org.coralcensus.study.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The lenses and scale finders that a study's photos share. Built on first use; threads may share
 * it.
 */
final class StudyOptics {
  private final Study study;
  private final Supplier<List<PhotoRow>> rowsWithStraightMarks;
  private @Nullable Lenses lenses;
  private @Nullable ScaleSearch search;

  StudyOptics(Study study, Supplier<List<PhotoRow>> rowsWithStraightMarks) {
    this.study = study;
    this.rowsWithStraightMarks = rowsWithStraightMarks;
  }

  PhotoLens lensOf(DrawnPhoto photo) {
    return photo.info().isEmpty() ? PhotoLens.NONE : lenses().of(shot(photo));
  }

  /** Plates, markers and frames that the settings ask to have found. */
  List<Drawing> findScale(Path photo, Lens lens) {
    return study.settings().scale().searches() ? search().find(photo, lens) : List.of();
  }

  private synchronized Lenses lenses() {
    if (lenses == null) {
      lenses =
          new Lenses(
              study.settings().lens(),
              rowsWithStraightMarks.get().stream()
                  .flatMap(this::readable)
                  .map(this::shot)
                  .toList());
    }
    return lenses;
  }

  private synchronized ScaleSearch search() {
    if (search == null) {
      search =
          new ScaleSearch(
              study.settings().scale(),
              study.settings().scale().framePhotos().stream().map(this::marked).toList());
    }
    return search;
  }

  private ScaleSearch.MarkedPhoto marked(String name) {
    PhotoRow row =
        study.photos().rows().stream()
            .filter(listed -> listed.photo().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        study.folder().resolve(Settings.FILE_NAME),
                        "`frame_from`",
                        name + " is not in " + PhotoList.FILE_NAME,
                        "Name a listed photo"));
    DrawnPhoto photo = DrawnPhoto.read(study, row);
    return new ScaleSearch.MarkedPhoto(
        study.photoOf(row).orElseThrow(),
        photo.markup(study.settings().naming()),
        lensOf(photo).lens());
  }

  /** A damaged photo is reported when its own plot is loaded. */
  private Stream<DrawnPhoto> readable(PhotoRow row) {
    try {
      return Stream.of(DrawnPhoto.read(study, row)).filter(photo -> photo.info().isPresent());
    } catch (InputException reportedElsewhere) {
      return Stream.empty();
    }
  }

  private Lenses.Shot shot(DrawnPhoto photo) {
    return new Lenses.Shot(
        study.photoOf(photo.row()).orElseThrow(),
        photo.info().orElseThrow(),
        study.lensOf(photo.row()),
        Markup.of(
                photo.drawings().stream().filter(drawing -> !drawing.isArea()).toList(),
                study.settings().naming())
            .marks(Mark.Straight.class));
  }
}
