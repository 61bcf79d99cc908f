package org.coralcensus.tracking.align;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.pattern.Tie;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * A reason to expect a map before looking at the colonies. A map that was expected needs fewer
 * colonies to prove it than one that was searched for.
 *
 * @param slack how far out it is likely to be, on the later flat photo
 * @param chance how likely it is to be about right
 */
record Expectation(Homography map, Alignment.Method method, double slack, double chance) {
  /** Frames laid on each other in each way that they fit, and the camera held as before. */
  static List<Expectation> between(FlatPhoto earlier, FlatPhoto later) {
    List<Expectation> expected = new ArrayList<>(frames(earlier, later));
    boolean orthophotos =
        Stream.of(earlier, later)
            .allMatch(
                flatPhoto ->
                    flatPhoto
                        .view()
                        .scale()
                        .filter(scale -> scale.method() == Scale.Method.MM_PER_PX)
                        .isPresent());
    if (orthophotos) {
      expected.add(
          new Expectation(
              earlier.toCm().orElseThrow().then(later.toCm().orElseThrow().inverse()),
              Alignment.Method.COLONIES,
              0.01 * later.span(),
              0.4));
    }
    double zoom = later.view().size().diagonal() / earlier.view().size().diagonal();
    expected.add(
        new Expectation(
            inPixels(earlier, Homography.scaling(zoom), later),
            Alignment.Method.COLONIES,
            0.04 * later.span(),
            0.3));
    return expected;
  }

  /** The map between flat photos that a map between ideal pixels amounts to. */
  static Homography inPixels(FlatPhoto earlier, Homography ideal, FlatPhoto later) {
    return earlier.flatten().inverse().then(ideal).then(later.flatten());
  }

  static List<Expectation> frames(FlatPhoto earlier, FlatPhoto later) {
    List<Pixel> from = corners(earlier);
    List<Pixel> to = corners(later);
    List<Expectation> turns = new ArrayList<>();
    for (int turn = 0; turn < 4 && !from.isEmpty() && !to.isEmpty(); turn++) {
      int offset = turn;
      double chance = turn == 0 ? 0.55 : 0.15;
      HomographyFit.PROJECTIVE
          .fit(
              IntStream.range(0, 4)
                  .mapToObj(i -> new PointPair(from.get(i), to.get((i + offset) % 4)))
                  .toList())
          .filter(map -> map.stretchAt(earlier.centre()) < 1.15)
          .ifPresent(
              map ->
                  turns.add(
                      new Expectation(map, Alignment.Method.FRAME, 0.015 * later.span(), chance)));
    }
    return turns;
  }

  /** The log of the prior probability of a map that the ties pin down this closely. */
  double logOdds(Homography found, List<Tie> ties) {
    double sigma = Math.sqrt(ties.size() / ties.stream().mapToDouble(Tie::weight).sum());
    double departure =
        ties.stream()
                .mapToDouble(
                    tie -> found.apply(tie.pair().from()).distanceTo(map.apply(tie.pair().from())))
                .average()
                .orElse(0)
            / slack;
    int freedoms = Math.min(4, 2 * ties.size());
    return StrictMath.log(chance)
        - departure * departure / 2
        - freedoms / 2.0 * StrictMath.log1p(ties.size() * slack * slack / (sigma * sigma));
  }

  /** The frame's, clockwise on the flat photo. */
  private static List<Pixel> corners(FlatPhoto flatPhoto) {
    return flatPhoto.view().markup().marks(Mark.KnownRectangle.class).stream()
        .filter(Mark.KnownRectangle::frame)
        .findFirst()
        .map(
            frame ->
                IntStream.range(0, 4)
                    .mapToObj(
                        i -> frame.corners().get(flatPhoto.view().isMirrored() ? (5 - i) % 4 : i))
                    .map(flatPhoto::fromStored)
                    .toList())
        .orElse(List.of());
  }
}
