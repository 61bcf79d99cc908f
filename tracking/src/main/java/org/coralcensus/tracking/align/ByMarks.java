package org.coralcensus.tracking.align;

import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.pattern.RobustFit;

/**
 * The ways of aligning that take people's word: settings, coordinates, landmarks, tags and frames.
 */
final class ByMarks {
  /** Landmarks whose distances differ by this share are likely another plot's. */
  private static final double OTHER_PINS = 0.1;

  /** How exactly a frame is laid in the same place and level, as a share of its size. */
  private static final double FRAME_ERROR = 0.01;

  private ByMarks() {}

  static Verdict registered(PhotoPair pair) {
    return Verdict.of(
        Optional.of(
                Alignment.of(
                    Expectation.inPixels(pair.from(), Homography.IDENTITY, pair.to()),
                    Alignment.Method.REGISTERED,
                    0,
                    0))
            .filter(any -> pair.isRegistered()));
  }

  static Verdict coordinates(PhotoPair pair) {
    Optional<Homography> map = pair.byCoordinates();
    if (map.isPresent()
        && pair.from()
            .visible()
            .region()
            .map(map.get()::apply)
            .intersection(pair.to().visible().region())
            .isEmpty()) {
      return new Verdict.Refused("by their coordinates, the two do not overlap", false);
    }
    return Verdict.of(map.map(found -> Alignment.of(found, Alignment.Method.MAP, 0, 0)));
  }

  /**
   * Every plot has pins of the same names, so colonies that have nothing in common overrule them.
   */
  static Verdict anchors(PhotoPair pair) {
    Anchors anchors = pair.anchors();
    Optional<RobustFit> fit = anchors.fit(pair.from(), pair.refinement());
    if (fit.isEmpty()) {
      return Verdict.Refused.NOTHING_FOUND;
    }
    Homography map = fit.get().map();
    // Anchors that a map passes through exactly cannot show its error.
    double error =
        Math.max(
            RobustFit.typicalResidual(map, anchors.all()),
            anchors.all().size() >= 5 ? 0 : pair.later().colonies().jitter());
    var check =
        ColonyCheck.of(
            pair,
            Alignment.of(fit.get(), anchors.method(), error).cautioned(pair.strayAnchors(map)));
    if (check.replaced()) {
      return new Verdict.Refused(
          "the "
              + anchors.method().label()
              + " can be laid on each other, but then the colonies agree no better than by chance",
          false);
    }
    boolean otherPins =
        !pair.isConfirmed()
            && anchors.method() == Alignment.Method.LANDMARKS
            && !check.anyAgrees()
            && CarriedScales.disagreement(pair.from(), map, pair.to()).orElse(0.0) > OTHER_PINS;
    return otherPins
        ? new Verdict.Refused(
            "no colony agrees, and by the photos' scales the landmarks lie at other distances",
            false)
        : new Verdict.Aligned(check.alignment());
  }

  /** When one year is bare, it does not matter which way round the frame lay. */
  static Verdict frameAlone(PhotoPair pair) {
    boolean bare =
        pair.from().outlined()
            && pair.to().outlined()
            && (pair.from().colonies().isEmpty() || pair.to().colonies().isEmpty());
    return Verdict.of(
        Expectation.frames(pair.from(), pair.to()).stream()
            .findFirst()
            .filter(frame -> bare || pair.isConfirmed())
            .map(
                frame ->
                    Alignment.of(frame.map(), frame.method(), frame.slack() / 2, FRAME_ERROR)
                        .cautioned(pair.isConfirmed() ? "" : "it rests on the frame alone")));
  }
}
