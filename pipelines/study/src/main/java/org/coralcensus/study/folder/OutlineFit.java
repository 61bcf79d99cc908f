package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.study.settings.Settings;
import org.locationtech.jts.geom.Envelope;

/**
 * Whether outlines can belong to a photo, in the convention that the study claims.
 *
 * @param upright whether they were drawn on the photo as EXIF turns it
 */
record OutlineFit(Path file, Orientation orientation, boolean upright) {
  Drawing stored(Drawing drawing) {
    return upright ? drawing.map(orientation::toStored) : drawing;
  }

  /** Throws when they plainly do not fit. Returns a remark when only a few lie outside. */
  Optional<String> check(List<Drawing> drawings) {
    ImageSize claimed = upright ? orientation.upright() : orientation.stored();
    ImageSize other = upright ? orientation.stored() : orientation.upright();
    long outside = outside(drawings, claimed);
    if (outside == 0) {
      return Optional.empty();
    }
    String problem =
        outside
            + " of "
            + drawings.size()
            + " shapes lie outside the photo's "
            + claimed
            + " pixels";
    if (outside(drawings, other) == 0) {
      throw new InputException(
          file,
          problem + ", but all fit it " + (upright ? "as stored" : "turned upright"),
          "Set coordinates = \""
              + (upright ? "stored" : "upright")
              + "\" under [outlines] in "
              + Settings.FILE_NAME);
    }
    if (2 * outside > drawings.size()) {
      throw new InputException(
          file, problem, "Use the photo that they were drawn on, at the size that it had then");
    }
    return Optional.of(problem + ".");
  }

  private static long outside(List<Drawing> drawings, ImageSize size) {
    var photo = new Envelope(0, size.width(), 0, size.height());
    photo.expandBy(0.01 * size.longSide());
    // A colony that the edge cuts may be drawn a little past it, so its middle is what counts.
    return drawings.stream()
        .map(Drawing::bounds)
        .filter(box -> !box.isNull() && !photo.contains(box.centre()))
        .count();
  }
}
