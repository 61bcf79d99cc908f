package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.pattern.Agreement;
import org.coralcensus.tracking.pattern.Candidate;
import org.coralcensus.tracking.pattern.Tie;

/** Aligns by the pattern of the colonies, helped by any landmarks, tags, frames and hints. */
final class ByColonies {
  /**
   * Log odds needed to accept a pattern: about 400 to 1, or 20 to 1 and a caution in small plots.
   */
  static final double CONVINCING = 6;

  private static final double PLAUSIBLE = 3;

  /** A small plot has fewer outlines than this in its two photos together. */
  private static final int FEW_OUTLINES = 12;

  private ByColonies() {}

  static Verdict align(PhotoPair pair) {
    boolean few = pair.earlier().colonies().size() + pair.later().colonies().size() < FEW_OUTLINES;
    return align(
        pair, pair.byCoordinates().isPresent() ? 2 * CONVINCING : few ? PLAUSIBLE : CONVINCING);
  }

  static Verdict align(PhotoPair pair, double neededLogOdds) {
    AlignmentRanking ranking = ranking(pair);
    // A mirror image fits along any line of its colonies, well enough to pass for a die-off.
    if (!ranking.isDecided()
        && ranking.losesTo(
            ranking(pair.withLaterMirrored()), Math.max(CONVINCING, neededLogOdds))) {
      return new Verdict.Refused(
          "its colonies are the mirror image of the other's, as on a slide scanned from the back. If so, flip the photo and its outlines",
          true);
    }
    Optional<AlignmentRanking.Entry> winner =
        ranking
            .leader()
            .filter(
                entry ->
                    entry.logOdds()
                            >= (entry.method() == Alignment.Method.MAP ? PLAUSIBLE : neededLogOdds)
                        && !isCoincidence(pair, entry));
    return winner.filter(ranking::isTied).isPresent()
        ? new Verdict.Refused("the colonies fit equally well in more than one way", false)
        : Verdict.of(winner.map(entry -> accepted(pair, entry)));
  }

  private static AlignmentRanking ranking(PhotoPair pair) {
    Anchors anchors = pair.anchors();
    double span = pair.to().span();
    List<Expectation> expectations = new ArrayList<>();
    anchors
        .fit(pair.from(), pair.refinement())
        .ifPresent(
            fit ->
                expectations.add(
                    new Expectation(
                        fit.map(),
                        anchors.method(),
                        (anchors.landmarks().size() >= 4 ? 0.004 : 0.02) * span,
                        1)));
    pair.byCoordinates()
        .ifPresent(
            map -> expectations.add(new Expectation(map, Alignment.Method.MAP, 0.02 * span, 0.9)));
    expectations.addAll(pair.hints());
    expectations.addAll(Expectation.between(pair.from(), pair.to()));
    return new AlignmentRanking(
        pair.earlier().colonies(),
        pair.later().colonies(),
        anchors,
        pair.refinement(),
        expectations);
  }

  /** Any two small plots have a pair that fits. With no other help, none may be left over. */
  private static boolean isCoincidence(PhotoPair pair, AlignmentRanking.Entry entry) {
    return entry.logOdds() < CONVINCING
        && entry.method() == Alignment.Method.COLONIES
        && pair.anchors().all().isEmpty()
        && entry.candidate().agreement().ties().size()
            < Math.min(pair.earlier().colonies().size(), pair.later().colonies().size());
  }

  private static Alignment accepted(PhotoPair pair, AlignmentRanking.Entry winner) {
    Candidate candidate = winner.candidate();
    List<Tie> ties = candidate.agreement().ties();
    // Coordinates stand, unless the colonies clearly agree better when they are shifted.
    Optional<Homography> unshifted =
        pair.byCoordinates()
            .filter(
                map ->
                    Agreement.of(pair.earlier().colonies(), pair.later().colonies(), map).evidence()
                        > candidate.agreement().evidence() - PLAUSIBLE);
    if (unshifted.isPresent()) {
      return Alignment.of(unshifted.get(), Alignment.Method.MAP, 0, 0);
    }
    double error =
        Math.max(
            pair.colonyError(candidate.map(), ties),
            ties.size() < 4 ? pair.later().colonies().jitter() : 0);
    // With plenty of colonies, a frame was only the first guess.
    Alignment.Method method =
        winner.method() == Alignment.Method.FRAME && ties.size() >= 5
            ? Alignment.Method.COLONIES
            : winner.method();
    boolean thin = winner.logOdds() < CONVINCING + 2 && pair.anchors().all().size() < 2;
    return candidate
        .fit()
        .map(fit -> Alignment.of(fit, method, error))
        .orElseGet(() -> Alignment.of(candidate.map(), method, error, Double.POSITIVE_INFINITY))
        .cautioned(
            thin
                ? "it rests on only " + ties.size() + (ties.size() == 1 ? " colony" : " colonies")
                : pair.strayAnchors(candidate.map()));
  }

  /** For years in which too few colonies kept their centres, but the view is as expected. */
  static Verdict bySharedGround(PhotoPair pair) {
    ToDoubleFunction<Expectation> logOdds =
        expected ->
            SharedGround.evidence(
                    pair.earlier().colonies(), expected.map(), pair.later().colonies())
                + StrictMath.log(expected.chance());
    return Verdict.of(
        Expectation.between(pair.from(), pair.to()).stream()
            .filter(expected -> pair.strayAnchors(expected.map()).isEmpty())
            .max(Comparator.comparingDouble(logOdds))
            .filter(best -> logOdds.applyAsDouble(best) >= CONVINCING)
            .map(
                best ->
                    Alignment.of(best.map(), best.method(), best.slack(), Double.POSITIVE_INFINITY)
                        .cautioned("the colonies changed too much to refine it")));
  }
}
