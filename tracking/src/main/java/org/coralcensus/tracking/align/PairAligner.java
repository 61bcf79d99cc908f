package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.features.Detector;
import org.coralcensus.tracking.features.FeatureMap;
import org.coralcensus.tracking.features.PhotoFeatures;
import org.coralcensus.tracking.pattern.Agreement;
import org.coralcensus.tracking.pattern.Candidate;
import org.coralcensus.tracking.pattern.Constellation;
import org.coralcensus.tracking.pattern.Refinement;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pattern.Spot;
import org.coralcensus.tracking.pattern.Tie;
import org.coralcensus.tracking.plot.Decision;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.Rules;

/**
 * Aligns two photos by the best means that they offer, and refuses when none can be trusted.
 *
 * <p>Whatever proposes a map, the colonies may veto it: where both photos are well stocked and the
 * stock has nothing in common, a mix-up is likelier than a catastrophe.
 */
final class PairAligner {
  /**
   * Log odds needed to accept a pattern: about 400 to 1, or 20 to 1 and a caution in small plots.
   */
  private static final double CONVINCING = 6;

  private static final double PLAUSIBLE = 3;

  /** Landmarks whose distances differ by this share are likely another plot's. */
  private static final double OTHER_PINS = 0.1;

  /** A sheet with what has been worked out about it. */
  record Side(Constellation colonies, PhotoFeatures appearance) {
    FlatPhoto sheet() {
      return colonies.sheet();
    }
  }

  private final Side earlier;
  private final Side later;
  private final List<Decision> decisions;
  private final Rules rules;
  private final boolean registered;
  private final boolean confirmed;
  private final Anchors anchors;
  private final Refinement refinement;
  private final List<Expectation> fromFeatures = new ArrayList<>();
  private boolean picturesVetoed;
  private boolean mirrorImage;
  private String refusal = "neither the reef's look nor the pattern of its colonies matches";

  private PairAligner(Side earlier, Side later, List<Decision> decisions, Rules rules) {
    this.earlier = earlier;
    this.later = later;
    this.decisions = decisions;
    this.rules = rules;
    registered =
        rules.registered() || earlier.sheet().view().photo().equals(later.sheet().view().photo());
    Set<String> photos =
        new HashSet<>(List.of(earlier.sheet().view().photo(), later.sheet().view().photo()));
    confirmed =
        decisions.stream()
            .anyMatch(
                d ->
                    d.action() == Decision.Action.SAME_PLOT
                        && photos.contains(d.subject().photo())
                        && photos.contains(d.next().orElseThrow().photo()));
    anchors = Anchors.between(earlier.sheet(), later.sheet(), decisions, rules);
    refinement = new Refinement(earlier.colonies(), later.colonies(), anchors.all());
  }

  static Verdict align(Side earlier, Side later, List<Decision> decisions, Rules rules) {
    return new PairAligner(earlier, later, decisions, rules).verdict();
  }

  private Verdict verdict() {
    Supplier<Optional<Alignment>> quick = () -> byFeatures(Detector.QUICK);
    Supplier<Optional<Alignment>> thorough = () -> byFeatures(Detector.THOROUGH);
    boolean carriesScale =
        earlier.sheet().view().scale().isEmpty() || later.sheet().view().scale().isEmpty();
    // People's landmarks come first. Features are the most exact; the thorough ones are slow.
    List<Supplier<Optional<Alignment>>> means =
        anchors.landmarks().size() >= 3
            ? List.of(this::asRegistered, this::byPattern, quick, thorough)
            : carriesScale
                ? List.of(this::asRegistered, quick, thorough, this::byPattern)
                : List.of(this::asRegistered, quick, this::byPattern, thorough);
    for (Supplier<Optional<Alignment>> way : means) {
      Optional<Alignment> found = way.get();
      if (found.isPresent()) {
        return new Verdict.Aligned(found.get());
      }
      if (mirrorImage) {
        return new Verdict.Refused(
            "its colonies are the mirror image of the other's, as on a slide scanned from the back. If so, flip the photo and its outlines");
      }
    }
    return bySharedGround()
        .or(this::byFrameAlone)
        .<Verdict>map(Verdict.Aligned::new)
        .orElse(new Verdict.Refused(refusal));
  }

  private Optional<Alignment> asRegistered() {
    if (!registered) {
      return Optional.empty();
    }
    return unlessVetoed(
        Expectation.inPixels(earlier.sheet(), Homography.IDENTITY, later.sheet()),
        Alignment.Method.REGISTERED,
        0,
        0,
        "");
  }

  private Optional<Alignment> byFeatures(Detector detector) {
    for (FeatureMap found :
        FeatureMap.between(earlier.appearance(), later.appearance(), detector)) {
      Homography map = found.fit().map();
      boolean againstLandmarks =
          anchors.landmarks().size() >= 2
              && anchors.landmarks().stream().filter(mark -> refinement.honours(map, mark)).count()
                  <= anchors.landmarks().size() / 2;
      if (found.proven() && !againstLandmarks) {
        Optional<Alignment> alignment =
            unlessVetoed(
                map,
                Alignment.Method.FEATURES,
                1.5 * RobustFit.typicalResidual(map, found.ties()),
                found.fit().zoomError(),
                "");
        picturesVetoed = alignment.isEmpty();
        return alignment;
      }
      fromFeatures.add(
          new Expectation(map, Alignment.Method.COLONIES, 0.01 * later.sheet().span(), 0.2));
    }
    return Optional.empty();
  }

  private Optional<Alignment> byPattern() {
    Optional<RobustFit> anchored = anchors.fit(earlier.sheet(), refinement);
    List<Expectation> expectations = new ArrayList<>();
    anchored.ifPresent(
        fit ->
            expectations.add(
                new Expectation(
                    fit.map(),
                    anchors.method(),
                    (anchors.landmarks().size() >= 4 ? 0.004 : 0.02) * later.sheet().span(),
                    1)));
    expectations.addAll(fromFeatures);
    expectations.addAll(Expectation.between(earlier.sheet(), later.sheet()));
    var contest =
        new AlignmentRanking(
            earlier.colonies(), later.colonies(), anchors, refinement, expectations);
    mirrorImage = !contest.isDecided() && contest.losesTo(inMirror(), CONVINCING);
    if (mirrorImage) {
      return Optional.empty();
    }
    boolean few = earlier.colonies().size() + later.colonies().size() < 12;
    // Overruling the study's word that the photos are registered takes far more.
    double needed = registered ? 3 * CONVINCING : few ? PLAUSIBLE : CONVINCING;
    Optional<AlignmentRanking.Entry> winner =
        contest.leader().filter(entry -> entry.logOdds() >= needed && !isCoincidence(entry));
    if (winner.isPresent() && contest.isTied(winner.get())) {
      refusal = "the colonies fit equally well in more than one way";
    } else if (winner.isPresent()) {
      return Optional.of(accepted(winner.get()));
    }
    return anchored.flatMap(
        fit ->
            unlessVetoed(
                fit.map(),
                anchors.method(),
                unchecked(fit),
                fit.zoomError(),
                strayAnchors(fit.map())));
  }

  /** Any two small plots have a pair that fits. With no other help, none may be left over. */
  private boolean isCoincidence(AlignmentRanking.Entry entry) {
    return entry.logOdds() < CONVINCING
        && entry.method() == Alignment.Method.COLONIES
        && anchors.all().isEmpty()
        && entry.candidate().agreement().ties().size()
            < Math.min(earlier.colonies().size(), later.colonies().size());
  }

  /** A mirror image fits along any line of its colonies, well enough to pass for a die-off. */
  private AlignmentRanking inMirror() {
    FlatPhoto flipped = FlatPhoto.of(later.sheet().index(), later.sheet().view().mirrored());
    Constellation colonies = Constellation.of(flipped, rules);
    Anchors marks = Anchors.between(earlier.sheet(), flipped, decisions, rules);
    return new AlignmentRanking(
        earlier.colonies(),
        colonies,
        marks,
        new Refinement(earlier.colonies(), colonies, marks.all()),
        Expectation.between(earlier.sheet(), flipped));
  }

  private Alignment accepted(AlignmentRanking.Entry winner) {
    Candidate candidate = winner.candidate();
    List<Tie> ties = candidate.agreement().ties();
    boolean thin = winner.logOdds() < CONVINCING + 2 && anchors.all().size() < 2;
    double error =
        Math.max(
            colonyError(candidate.map(), ties), ties.size() < 4 ? later.colonies().jitter() : 0);
    // With plenty of colonies, a frame was only the first guess.
    Alignment.Method method =
        winner.method() == Alignment.Method.FRAME && ties.size() >= 5
            ? Alignment.Method.COLONIES
            : winner.method();
    String caution =
        picturesVetoed
            ? "the pictures line up in one way and the outlines in another, so some outlines may belong to a turned copy"
            : registered
                ? "the photos are said to share one pixel grid, but their colonies show that they do not"
                : thin
                    ? "it rests on only "
                        + ties.size()
                        + (ties.size() == 1 ? " colony" : " colonies")
                    : strayAnchors(candidate.map());
    return new Alignment(
        candidate.map(),
        method,
        error,
        candidate.fit().map(RobustFit::zoomError).orElse(Double.POSITIVE_INFINITY),
        caution);
  }

  /** For years in which too few colonies kept their centres, but the view is as expected. */
  private Optional<Alignment> bySharedGround() {
    return Expectation.between(earlier.sheet(), later.sheet()).stream()
        .filter(
            expected ->
                !registered
                    && anchors.honoured(expected.map(), refinement).size() == anchors.all().size())
        .map(
            expected ->
                Map.entry(
                    expected,
                    SharedGround.evidence(earlier.colonies(), expected.map(), later.colonies())
                        + StrictMath.log(expected.chance())))
        .filter(scored -> scored.getValue() >= CONVINCING)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .map(
            expected ->
                new Alignment(
                    expected.map(),
                    expected.method(),
                    expected.slack(),
                    Double.POSITIVE_INFINITY,
                    "the colonies changed too much to refine it"));
  }

  /** When one year is bare, it does not matter which way round the frame lay. */
  private Optional<Alignment> byFrameAlone() {
    boolean bare =
        earlier.sheet().outlined()
            && later.sheet().outlined()
            && (earlier.sheet().colonies().isEmpty() || later.sheet().colonies().isEmpty());
    return Expectation.frames(earlier.sheet(), later.sheet()).stream()
        .findFirst()
        .filter(frame -> bare || confirmed)
        .map(
            frame ->
                new Alignment(
                    frame.map(),
                    frame.method(),
                    frame.slack() / 2,
                    0.01,
                    confirmed ? "" : "it rests on the frame alone"));
  }

  private Optional<Alignment> unlessVetoed(
      Homography map, Alignment.Method method, double errorPx, double zoomError, String caution) {
    Agreement agreement = Agreement.of(earlier.colonies(), later.colonies(), map);
    if (!confirmed
        && agreement.evidence() < 2
        && isTurnoverSuspect(map, agreement.inView(), method)
        && SharedGround.evidence(earlier.colonies(), map, later.colonies()) < 3) {
      refusal =
          "the "
              + (method == Alignment.Method.FEATURES
                  ? "pictures"
                  : method == Alignment.Method.REGISTERED ? "pixel grids" : method.label())
              + " can be laid on each other, but then the colonies agree no better than by chance";
      return Optional.empty();
    }
    if (!confirmed
        && method == Alignment.Method.LANDMARKS
        && agreement.ties().isEmpty()
        && CarriedScales.disagreement(earlier.sheet(), map, later.sheet()).orElse(0.0)
            > OTHER_PINS) {
      refusal = "no colony agrees, and by the photos' scales the landmarks lie at other distances";
      return Optional.empty();
    }
    double error =
        Math.max(
            errorPx, colonyError(map, agreement.evidence() >= 2 ? agreement.ties() : List.of()));
    return Optional.of(new Alignment(map, method, error, zoomError, caution));
  }

  /** After a real die-off the newcomers are few or small. In another plot they are neither. */
  private boolean isTurnoverSuspect(Homography map, int gone, Alignment.Method method) {
    Homography back = map.inverse();
    List<Spot> come =
        later.colonies().spots().stream()
            .filter(spot -> earlier.sheet().visible().contains(back.apply(spot.at())))
            .toList();
    if (gone == 0 || come.isEmpty() || gone + come.size() < 4) {
      return false;
    }
    double formerRadius =
        medianRadius(earlier.colonies().spots()) * map.zoomAt(earlier.sheet().centre());
    return medianRadius(come) > formerRadius / 2
        || (!Set.of(Alignment.Method.FEATURES, Alignment.Method.REGISTERED).contains(method)
            && Math.min(gone, come.size()) >= 3);
  }

  private static double medianRadius(List<Spot> bySize) {
    return bySize.get(bySize.size() / 2).radius();
  }

  /** Colonies stand off the mean plane, so their own residuals show what the others' cannot. */
  private double colonyError(Homography map, List<Tie> ties) {
    return Math.max(
        later.colonies().jitter() / 10, ties.size() < 3 ? 0 : RobustFit.typicalResidual(map, ties));
  }

  /** Anchors that a map passes through exactly cannot show its error. */
  private double unchecked(RobustFit fit) {
    double residual = RobustFit.typicalResidual(fit.map(), anchors.all());
    return anchors.all().size() >= 5 ? residual : Math.max(residual, later.colonies().jitter());
  }

  private String strayAnchors(Homography map) {
    int stray = anchors.all().size() - anchors.honoured(map, refinement).size();
    return stray == 0
        ? ""
        : stray
            + " of the shared landmarks, tags and decided links lie far from where the rest put them";
  }
}
