package org.coralcensus.study.folder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Doubt;

/**
 * Picks among a photo's scales, and lists their disagreements.
 *
 * @param listed from mm_per_px in photos.csv
 * @param marked from the marks drawn on the photo
 * @param inFile from its georeference, or from ImageJ's Set Scale
 */
record ScaleChoice(Optional<Scale> listed, Optional<ScaleFit> marked, Optional<Scale> inFile) {
  /**
   * Scales that differ by more than this share in length are listed. It is a tenth in area, which
   * is twice the default for stasis.
   */
  private static final double MAY_DIFFER = 0.05;

  /** What a person stated comes before what a file does. */
  Optional<Scale> chosen() {
    return listed.or(() -> marked.map(ScaleFit::scale)).or(() -> inFile);
  }

  List<Doubt> doubts(String photo, Pixel centre) {
    List<Doubt> doubts = new ArrayList<>();
    marked
        .flatMap(
            fit ->
                doubt(
                    photo,
                    listed
                        .map(scale -> difference(fit.scale(), scale, centre))
                        .orElse(fit.disagreement()),
                    listed.isPresent()
                        ? "The photo's marks differ from its mm_per_px, which was used, by "
                        : "One of the photo's scale marks differs from the scale in use by ",
                    "Check each length and unit, and delete the wrong one. A tilted photo needs a frame."))
        .ifPresent(doubts::add);
    inFile
        .flatMap(
            own ->
                doubt(
                    photo,
                    difference(own, chosen().orElseThrow(), centre),
                    "The file states "
                        + Numbers.significant(own.mmPerPxAt(centre), 4)
                        + " mm per pixel. That differs from its "
                        + (listed.isPresent()
                            ? "mm_per_px, which was used,"
                            : "marks, which were used,")
                        + " by ",
                    "If the file is right, clear mm_per_px or delete the marks."))
        .ifPresent(doubts::add);
    return doubts;
  }

  static Optional<Doubt> doubt(String photo, double difference, String why, String how) {
    return difference > MAY_DIFFER
        ? Optional.of(
            new Doubt(
                Doubt.Kind.SCALE_DISAGREES,
                difference,
                List.of(Doubt.Sight.of(photo)),
                why + Doubt.percent(difference) + " in length.",
                how))
        : Optional.empty();
  }

  private static double difference(Scale one, Scale other, Pixel at) {
    return Math.abs(one.mmPerPxAt(at) / other.mmPerPxAt(at) - 1);
  }
}
