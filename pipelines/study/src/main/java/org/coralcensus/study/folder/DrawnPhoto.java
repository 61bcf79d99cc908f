package org.coralcensus.study.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.photo.Orientation;
import org.coralcensus.imaging.photo.PhotoFile;
import org.coralcensus.imaging.photo.PhotoInfo;
import org.coralcensus.tracking.census.Doubt;

/**
 * A photo's header and what is drawn on it, in stored pixels. Its pixels have not been decoded.
 *
 * @param info empty for outlines without a photo
 * @param map from the drawings' coordinates to a map, if the files say
 * @param awaited where proposals wait for a verdict
 */
public record DrawnPhoto(
    PhotoRow row,
    Optional<PhotoInfo> info,
    List<Drawing> drawings,
    Optional<Georeference> map,
    PixelRegion awaited,
    List<Doubt> doubts) {
  /**
   * Throws {@link InputException} when the photo or its outlines are damaged, or do not go
   * together.
   */
  public static DrawnPhoto read(Study study, PhotoRow row) {
    Optional<PhotoInfo> info = study.photoOf(row).map(PhotoFile::info);
    Optional<Path> file = study.outlinesOf(row);
    DrawingSet set = study.drawingsOf(row, info);
    List<Doubt> doubts = new ArrayList<>();
    set.skipped()
        .forEach(
            skipped ->
                doubts.add(
                    new Doubt(
                        Doubt.Kind.SKIPPED_SHAPE,
                        0,
                        List.of(new Doubt.Sight(row.name(), skipped.id(), Optional.empty())),
                        "The entry `" + skipped.id() + "` was skipped: " + skipped.reason() + ".",
                        "Redraw it if it matters, or delete it.")));
    set.remarks()
        .forEach(
            remark ->
                doubts.add(
                    Doubt.about(row.name(), Doubt.Kind.UNUSED_INPUT, remark.why(), remark.how())));
    List<Drawing> drawings = set.drawings();
    if (info.isPresent() && file.isPresent()) {
      var fit =
          new OutlineFit(
              file.get(), Orientation.of(info.get()), study.settings().uprightOutlines());
      fit.check(drawings)
          .ifPresent(
              why ->
                  doubts.add(
                      Doubt.about(
                          row.name(),
                          Doubt.Kind.OUTLINES_DO_NOT_FIT,
                          why,
                          "Check that the outlines were drawn on this very file, at this size.")));
      drawings = drawings.stream().map(fit::stored).toList();
    }
    var counted = new ProposalFile.Counted(drawings, PixelRegion.EMPTY);
    if (ProposalFile.existing(study, row).isPresent()) {
      ProposalFile proposals = ProposalFile.of(study, row);
      counted = proposals.addedTo(drawings, study.settings().usesProposals());
      proposals.doubt(row.name(), counted).ifPresent(doubts::add);
    }
    return new DrawnPhoto(
        row,
        info,
        counted.drawings(),
        mapOf(study, row, set),
        counted.awaited(),
        List.copyOf(doubts));
  }

  /** A mosaic that names no coordinate system is in that of the layer that fits it. */
  private static Optional<Georeference> mapOf(Study study, PhotoRow row, DrawingSet set) {
    return study
        .photoOf(row)
        .map(
            photo ->
                Georeference.of(photo)
                    .map(map -> map.system().or(set::system).map(map::in).orElse(map)))
        .orElseGet(
            () ->
                set.system()
                    .filter(system -> !set.drawings().isEmpty())
                    .map(system -> new Georeference(Homography.IDENTITY, Optional.of(system))));
  }

  /** The row's taxon names whatever the outlines leave unnamed. */
  public Markup markup(Naming naming) {
    return Markup.of(
        drawings,
        row.taxon().isEmpty() ? naming : new Naming(row.taxon(), naming.numbersAreTags()));
  }

  DrawnPhoto with(List<Drawing> others) {
    return new DrawnPhoto(row, info, others, map, awaited, doubts);
  }
}
