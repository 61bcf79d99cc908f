package org.coralcensus.tracking.align;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.features.Detector;
import org.coralcensus.tracking.pattern.Agreement;

/** Aligns two photos by the best means that they offer, and refuses when none can be trusted. */
final class PairAligner {
  private static final Aligner QUICK_FEATURES = ByPictures.features(Detector.QUICK);
  private static final Aligner THOROUGH_FEATURES = ByPictures.features(Detector.THOROUGH);

  /** With fewer pairs of colonies, a pattern's scale is out by 1% or more, and it may be chance. */
  private static final int FEW_PAIRS = 15;

  private PairAligner() {}

  static Verdict align(PhotoPair pair) {
    Verdict refusal = Verdict.Refused.NOTHING_FOUND;
    for (Aligner way : waysFor(pair)) {
      Verdict verdict = way.align(pair);
      if (verdict instanceof Verdict.Aligned found) {
        return found.alignment().method().provesPlace()
            ? checkedByColonies(pair, found.alignment())
            : found;
      }
      if (verdict instanceof Verdict.Refused refused && refused.conclusive()) {
        return refused;
      }
      refusal = verdict.equals(Verdict.Refused.NOTHING_FOUND) ? refusal : verdict;
    }
    return refusal;
  }

  /**
   * People's landmarks come first. Pictures are the most exact, but all except the quick are slow.
   */
  private static List<Aligner> waysFor(PhotoPair pair) {
    boolean carriesScale =
        pair.from().view().scale().isEmpty() || pair.to().view().scale().isEmpty();
    Aligner sharpened = any -> sharpened(pair, map -> ByPictures.shadows(pair, Optional.of(map)));
    Aligner sharpenedInPlace = any -> sharpened(pair, map -> ByPictures.shadowsNear(pair, map));
    List<Aligner> main;
    if (pair.anchors().landmarks().size() >= 3) {
      main =
          List.of(
              ByColonies::align,
              ByMarks::anchors,
              QUICK_FEATURES,
              THOROUGH_FEATURES,
              ByPictures::shadows);
    } else if (carriesScale) {
      main =
          List.of(
              QUICK_FEATURES,
              THOROUGH_FEATURES,
              ByPictures::shadows,
              sharpenedInPlace,
              ByMarks::anchors);
    } else {
      main =
          List.of(
              QUICK_FEATURES, sharpened, ByMarks::anchors, THOROUGH_FEATURES, ByPictures::shadows);
    }
    return Stream.of(
            List.<Aligner>of(ByMarks::registered),
            main,
            List.<Aligner>of(ByMarks::coordinates, ByColonies::bySharedGround, ByMarks::frameAlone))
        .flatMap(List::stream)
        .toList();
  }

  /** The colonies' map, or, if it rests on few of them, the pixels' where those prove one. */
  private static Verdict sharpened(PhotoPair pair, Function<Homography, Verdict> byPixels) {
    Verdict verdict = ByColonies.align(pair);
    if (verdict instanceof Verdict.Aligned found
        && Agreement.of(pair.earlier().colonies(), pair.later().colonies(), found.alignment().map())
                .ties()
                .size()
            < FEW_PAIRS
        && byPixels.apply(found.alignment().map()) instanceof Verdict.Aligned sharper) {
      return sharper;
    }
    return verdict;
  }

  /**
   * The place is known, so a year in which every colony was replaced is believed. Only colonies
   * that plainly line up in another way overrule that.
   */
  private static Verdict checkedByColonies(PhotoPair pair, Alignment found) {
    var check = ColonyCheck.of(pair, found);
    if (!check.replaced()) {
      return new Verdict.Aligned(check.alignment());
    }
    boolean stated =
        found.method() == Alignment.Method.REGISTERED || found.method() == Alignment.Method.MAP;
    Verdict rival = ByColonies.align(pair, (stated ? 3 : 1.5) * ByColonies.CONVINCING);
    if (rival instanceof Verdict.Aligned other
        && other.alignment().method() != Alignment.Method.MAP) {
      return new Verdict.Aligned(
          other
              .alignment()
              .cautioned(
                  stated
                      ? "the photos are said to share one pixel grid, but their colonies show that they do not"
                      : "the pictures line up in one way and the outlines in another, so some outlines may belong to a turned copy"));
    }
    return rival instanceof Verdict.Refused refused && refused.conclusive()
        ? rival
        : new Verdict.Aligned(check.alignment().withTurnover());
  }
}
