package org.coralcensus.study.optics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.imaging.photo.Picture;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes corrected copies of photos into a folder, each with its outlines.
 *
 * @param keepAll whether a copy grows to hold the whole photo
 * @param mmPerPx the size of a top-down copy's pixels, when it is not the photo's own
 * @param replace whether a different image of the same name may be replaced. Outlines never are.
 */
public record Undistortion(
    Lenses lenses,
    Path folder,
    boolean keepAll,
    boolean topDown,
    Optional<Double> mmPerPx,
    boolean replace) {

  /** Writes one copy, and says in a line what was written. */
  public String write(Path photo) {
    PhotoInfo info = PhotoFile.info(photo);
    Lens lens = lenses.of(new Lenses.Shot(photo, info, Optional.empty(), List.of())).lens();
    List<Drawing> drawings =
        DrawingFile.beside(photo).map(file -> DrawingFile.read(file).drawings()).orElse(List.of());
    Optional<Scale> scale =
        topDown ? Optional.of(scaleOf(photo, drawings, lens, info.size())) : Optional.empty();
    CorrectedCopy copy =
        scale
            .map(s -> CorrectedCopy.topDown(lens, info.size(), s, mmPerPx))
            .orElseGet(
                () ->
                    keepAll
                        ? CorrectedCopy.whole(lens, info.size())
                        : CorrectedCopy.sameSize(lens, info.size()));
    boolean sameFormat = !topDown && FileNames.extension(photo).matches("jpe?g|png|tiff?");
    Path target =
        folder.resolve(sameFormat ? FileNames.name(photo) : FileNames.stem(photo) + ".tif");
    try (Picture original = PhotoFile.colour(photo, Integer.MAX_VALUE);
        Picture corrected = copy.redraw(original)) {
      save(
          photo,
          target,
          topDown
              ? PictureBytes.calibratedTiff(corrected, copy.mmPerPx().orElseThrow())
              : PictureBytes.encode(corrected, FileNames.extension(target), photo));
    }
    return target
        + scale
            .map(
                s ->
                    String.format(
                        Locale.ROOT,
                        ", %.4f mm/px%s",
                        copy.mmPerPx().orElseThrow(),
                        s.removesTilt() ? "" : " (tilt is not removed: that needs a large frame)"))
            .orElse("")
        + (drawings.isEmpty()
            ? ""
            : outlines(target, drawings.stream().map(copy::carry).toList(), copy.size()));
  }

  private static Scale scaleOf(Path photo, List<Drawing> drawings, Lens lens, ImageSize size) {
    return ScaleFit.of(Markup.of(drawings, Naming.DEFAULT), lens, size)
        .orElseThrow(
            () ->
                new InputException(
                    photo,
                    "has no scale marks, so it has no top-down view",
                    "Mark a frame, plate or scale line in its outline file"))
        .scale();
  }

  private void save(Path photo, Path target, byte[] bytes) {
    try {
      if (Files.isDirectory(folder)
          && Files.isSameFile(folder, photo.toRealPath().resolveSibling("."))) {
        throw new InputException(
            photo, "lies in the folder for the copies", "Give --out a folder of its own");
      }
      if (!replace && Files.exists(target) && !Arrays.equals(Files.readAllBytes(target), bytes)) {
        throw new InputException(
            target, "exists and is a different image", "Give another --out, or --replace");
      }
    } catch (IOException e) {
      throw FileNames.unreadable(target, e);
    }
    AtomicFile.write(target, bytes);
  }

  private static String outlines(Path target, List<Drawing> drawings, ImageSize size) {
    if (DrawingFile.beside(target).isPresent()) {
      return "; the outlines already beside it were kept (delete them to have them made anew)";
    }
    DrawingFile.write(DrawingFile.newBeside(target), drawings);
    Envelope canvas = size.bounds().grown(1).bounds();
    boolean cut =
        drawings.stream()
            .anyMatch(
                d ->
                    d.shape() instanceof Shape.Area area
                        && !canvas.contains(area.region().bounds()));
    return ", with "
        + drawings.size()
        + " outlines and marks"
        + (cut ? " (some now reach past the edge: use --keep-all)" : "");
  }
}
