package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.features.PhotoFeatures;
import org.coralcensus.tracking.pattern.Constellation;
import org.coralcensus.tracking.pattern.Refinement;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pattern.Tie;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Rules;

/**
 * Two photos to align, with what people have said about them.
 *
 * @param hints maps that one way found and could not prove, for later ways to try. It grows
 */
record PhotoPair(
    Side earlier,
    Side later,
    List<Decision> decisions,
    Rules rules,
    Anchors anchors,
    Refinement refinement,
    List<Expectation> hints) {
  /** A photo with what has been worked out about it. */
  record Side(Constellation colonies, PhotoFeatures features) {
    static Side of(FlatPhoto photo, Rules rules) {
      return new Side(Constellation.of(photo, rules), new PhotoFeatures(photo));
    }

    FlatPhoto photo() {
      return colonies.flatPhoto();
    }
  }

  static PhotoPair of(Side earlier, Side later, List<Decision> decisions, Rules rules) {
    Anchors anchors = Anchors.between(earlier.photo(), later.photo(), decisions, rules);
    return new PhotoPair(
        earlier,
        later,
        decisions,
        rules,
        anchors,
        new Refinement(earlier.colonies, later.colonies, anchors.all()),
        new ArrayList<>());
  }

  FlatPhoto from() {
    return earlier.photo();
  }

  FlatPhoto to() {
    return later.photo();
  }

  PhotoPair withLaterMirrored() {
    return of(
        earlier,
        Side.of(FlatPhoto.of(to().index(), to().view().mirrored()), rules),
        decisions,
        rules);
  }

  boolean isRegistered() {
    return rules.registered() || from().view().photo().equals(to().view().photo());
  }

  /** The map that their coordinates give, if both lie on one map. */
  Optional<Homography> byCoordinates() {
    return from()
        .view()
        .onMap()
        .flatMap(one -> to().view().onMap().flatMap(one::onto))
        .map(ideal -> Expectation.inPixels(from(), ideal, to()));
  }

  /** Whether a decision says that they show one plot. */
  boolean isConfirmed() {
    List<String> photos = List.of(from().view().photo(), to().view().photo());
    return decisions.stream()
        .anyMatch(
            decision ->
                decision.action() == Decision.Action.SAME_PLOT
                    && photos.contains(decision.subject().photo())
                    && photos.contains(decision.next().orElseThrow().photo()));
  }

  boolean contradictsLandmarks(Homography map) {
    List<Tie> marks = anchors.landmarks();
    return marks.size() >= 2
        && marks.stream().filter(mark -> refinement.honours(map, mark)).count() <= marks.size() / 2;
  }

  /** A caution about anchors that a map does not honour, or empty. */
  String strayAnchors(Homography map) {
    int stray = anchors.all().size() - anchors.honoured(map, refinement).size();
    return stray == 0
        ? ""
        : stray
            + " of the shared landmarks, tags and decided links lie far from where the rest put them";
  }

  /** Colonies stand off the mean plane, so their own residuals show what other ties cannot. */
  double colonyError(Homography map, List<Tie> ties) {
    return Math.max(
        later.colonies.jitter() / 10, ties.size() < 3 ? 0 : RobustFit.typicalResidual(map, ties));
  }
}
