package org.coralcensus.study.folder;

import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.plot.View;

/**
 * A row of photos.csv, ready for tracking. A photo that failed is a view of nothing, so that its
 * survey still counts and its colonies are unseen.
 *
 * @param unitPx the view's pixels for each unit of the row's own coordinates; 1 with a photo
 * @param map from the view's stored pixels to its map, if it has one whose system is understood
 * @param lens how the lens was chosen, or empty
 */
public record LoadedPhoto(
    PhotoRow row,
    View view,
    double unitPx,
    Optional<Georeference> map,
    boolean mirroredByExif,
    String lens,
    Optional<Preview> preview,
    List<Doubt> doubts) {
  static LoadedPhoto failed(PhotoRow row, String reason) {
    var nothing =
        new View(
            row.name(),
            PlotEntry.surveyOf(row),
            row.date(),
            new ImageSize(4, 3),
            Lens.NONE,
            Markup.of(List.of(), Naming.DEFAULT),
            Optional.empty(),
            Optional.empty());
    return new LoadedPhoto(
        row,
        nothing,
        1,
        Optional.empty(),
        false,
        "",
        Optional.empty(),
        List.of(
            Doubt.about(
                row.name(),
                Doubt.Kind.PHOTO_FAILED,
                reason,
                "Mend that and run again. Until then its colonies are unseen, not dead.")));
  }

  /** With the mirroring undone that its EXIF data tell of. */
  LoadedPhoto asShown() {
    return mirroredByExif
        ? new LoadedPhoto(row, view.mirrored(), unitPx, map, true, lens, preview, doubts)
        : this;
  }

  public boolean hasFailed() {
    return doubts.stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.PHOTO_FAILED);
  }
}
