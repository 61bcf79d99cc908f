package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.tracking.pattern.Candidate;
import org.coralcensus.tracking.pattern.Constellation;
import org.coralcensus.tracking.pattern.PatternSearch;
import org.coralcensus.tracking.pattern.Refinement;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pattern.Tie;

/**
 * Weighs rival maps by their Bayes factors against "these are different plots".
 *
 * <p>A map gains what the colonies and anchors say for it, and pays for every parameter that was
 * free to make them say so.
 */
final class AlignmentRanking {
  /** The odds by which a winner must beat any different map: about 20 to 1. */
  private static final double CLEAR_LEAD = 3;

  record Entry(Candidate candidate, Alignment.Method method, double logOdds) {}

  private final Constellation earlier;
  private final Constellation later;
  private final Anchors anchors;
  private final Refinement refinement;
  private final List<Expectation> expectations;
  private final List<Entry> entries = new ArrayList<>();

  AlignmentRanking(
      Constellation earlier,
      Constellation later,
      Anchors anchors,
      Refinement refinement,
      List<Expectation> expectations) {
    this.earlier = earlier;
    this.later = later;
    this.anchors = anchors;
    this.refinement = refinement;
    this.expectations = expectations;
    for (Expectation expectation : expectations) {
      enter(refinement.settle(expectation.map(), 0));
      if (!isDecided()) {
        enter(refinement.settle(expectation.map(), expectation.slack()));
      }
    }
    if (!isDecided()) {
      PatternSearch.candidates(earlier, later, refinement).forEach(this::enter);
    }
  }

  Optional<Entry> leader() {
    return entries.stream().max(Comparator.comparingDouble(Entry::logOdds));
  }

  /**
   * Whether a map that pairs the colonies differently does nearly as well, as on a regular grid.
   */
  boolean isTied(Entry leader) {
    Set<PointPair> pairs =
        leader.candidate().agreement().ties().stream().map(Tie::pair).collect(Collectors.toSet());
    return entries.stream()
        .filter(rival -> rival.logOdds() > leader.logOdds() - CLEAR_LEAD)
        .map(rival -> rival.candidate().agreement().ties())
        .anyMatch(
            ties ->
                2 * ties.stream().filter(tie -> pairs.contains(tie.pair())).count()
                    < Math.min(ties.size(), pairs.size()));
  }

  /** Whether another ranking's leader has these odds, and clearly beats this one's. */
  boolean losesTo(AlignmentRanking other, double leastOdds) {
    double own = leader().map(Entry::logOdds).orElse(Double.NEGATIVE_INFINITY);
    return other
        .leader()
        .filter(rival -> rival.logOdds() >= Math.max(leastOdds, own + CLEAR_LEAD))
        .isPresent();
  }

  boolean isDecided() {
    return entries.stream()
        .map(Entry::candidate)
        .anyMatch(
            candidate ->
                PatternSearch.isOverwhelming(candidate)
                    && candidate.agreement().ties().size()
                        > 0.6 * Math.min(earlier.sample().size(), later.size())
                    && 2 * anchors.honoured(candidate.map(), refinement).size()
                        >= anchors.all().size());
  }

  private void enter(Candidate candidate) {
    List<Tie> ties = candidate.agreement().ties();
    if (ties.isEmpty()) {
      return;
    }
    double sigma = Math.sqrt(ties.size() / ties.stream().mapToDouble(Tie::weight).sum());
    double sharpness = ties.size() * StrictMath.pow(RobustFit.spread(ties) / sigma, 2);
    double prior =
        ties.size() < 3
            ? Double.NEGATIVE_INFINITY
            : searchedFor(candidate.map(), ties.size(), sigma, sharpness);
    Alignment.Method method = Alignment.Method.COLONIES;
    for (Expectation expectation : expectations) {
      double odds = expectation.logOdds(candidate.map(), ties);
      if (odds > prior) {
        prior = odds;
        method = expectation.method();
      }
    }
    double tilt =
        candidate.fit().filter(RobustFit::tilted).isPresent()
            ? -2 * StrictMath.log1p(0.01 * sharpness)
            : 0;
    int honoured = anchors.honoured(candidate.map(), refinement).size();
    double anchored =
        3.0 * Math.min(1, honoured) - 6.0 * Math.min(4, anchors.all().size() - honoured);
    entries.add(
        new Entry(candidate, method, candidate.agreement().evidence() + prior + tilt + anchored));
  }

  /** Any place on the flat photo and any turn; any zoom too, unless both photos have a scale. */
  private double searchedFor(Homography map, int ties, double sigma, double sharpness) {
    double place =
        StrictMath.log(ties * later.span() * later.span() / (4 * Math.PI * sigma * sigma));
    double zoom =
        CarriedScales.disagreement(earlier.flatPhoto(), map, later.flatPhoto())
            .map(share -> share < 0.05 ? 2.3 : -1)
            .orElse(0.0);
    return zoom - place - StrictMath.log1p(2 * sharpness);
  }
}
