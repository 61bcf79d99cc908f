package org.coralcensus.tracking.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.HomographyFit;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * The simplest map that explains some ties, little moved by wrong ones. It sees positions only, so
 * growth cannot leak into a carried scale.
 *
 * @param zoomError the standard error of the map's zoom, as a share of it
 */
public record RobustFit(Homography map, HomographyFit model, double zoomError) {
  private static final int MOST_TIES = 400;
  private static final double COST_PER_PARAMETER = 2.5;

  /** Between views tilted 30° in opposite ways, with a wide lens, neither limit is reached. */
  private static final double MOST_STRETCH = 2;

  private static final double MOST_AREA_GRADIENT = 8;

  /** Empty when the ties fix no map that a camera could have made. */
  public static Optional<RobustFit> of(List<Tie> all, FlatPhoto from) {
    int stride = 1 + all.size() / MOST_TIES;
    List<Tie> ties =
        IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
    List<Pixel> probes = from.probes();
    Map<HomographyFit, Homography> maps = new EnumMap<>(HomographyFit.class);
    double variance = 1;
    for (HomographyFit model : HomographyFit.values()) {
      Optional<Homography> map =
          reweighted(model, ties).filter(fitted -> plausible(fitted, probes));
      map.ifPresent(fitted -> maps.put(model, fitted));
      if (map.isPresent() && 2 * ties.size() >= model.parameters() + 4) {
        variance = variance(map.get(), model, ties);
      }
    }
    double noise = variance;
    return maps.entrySet().stream()
        .min(
            Comparator.comparingDouble(
                fit ->
                    cost(fit.getValue(), ties, noise)
                        + COST_PER_PARAMETER * fit.getKey().parameters()))
        .map(
            fit ->
                new RobustFit(fit.getValue(), fit.getKey(), zoomError(fit.getKey(), ties, noise)));
  }

  /** The residual that half of the ties' weight lies within. Zero without ties. */
  public static double typicalResidual(Homography map, List<Tie> ties) {
    double remaining = ties.stream().mapToDouble(Tie::weight).sum() / 2;
    for (Tie tie :
        ties.stream().sorted(Comparator.comparingDouble(t -> map.error(t.pair()))).toList()) {
      remaining -= tie.weight();
      if (remaining <= 0) {
        return map.error(tie.pair());
      }
    }
    return 0;
  }

  /** The root-mean-square distance of the ties from their centre, on the second sheet. */
  public static double spread(List<Tie> ties) {
    var centre =
        new Pixel(
            ties.stream().mapToDouble(t -> t.pair().to().x()).average().orElse(0),
            ties.stream().mapToDouble(t -> t.pair().to().y()).average().orElse(0));
    return Math.sqrt(
        ties.stream()
            .mapToDouble(t -> square(t.pair().to().distanceTo(centre)))
            .average()
            .orElse(0));
  }

  private static Optional<Homography> reweighted(HomographyFit model, List<Tie> ties) {
    List<PointPair> pairs = ties.stream().map(Tie::pair).toList();
    double[] weights = ties.stream().mapToDouble(Tie::weight).toArray();
    Optional<Homography> map = model.fit(pairs, weights);
    for (int round = 0;
        round < 3 && map.isPresent() && 2 * ties.size() > model.parameters();
        round++) {
      Homography last = map.get();
      double variance = variance(last, model, ties);
      Arrays.setAll(
          weights,
          i -> ties.get(i).weight() / (1 + squaredScore(last, ties.get(i)) / (4 * variance)));
      map = model.fit(pairs, weights);
    }
    return map;
  }

  private static boolean plausible(Homography map, List<Pixel> probes) {
    var factors = probes.stream().mapToDouble(map::areaFactorAt).summaryStatistics();
    return factors.getMin() > 0
        && factors.getMax() < MOST_AREA_GRADIENT * factors.getMin()
        && probes.stream().allMatch(probe -> map.stretchAt(probe) < MOST_STRETCH);
  }

  /** How the residuals compare with the ties' sigmas. The median of χ² on two degrees is 1.386. */
  private static double variance(Homography map, HomographyFit model, List<Tie> ties) {
    double[] scores = new double[ties.size()];
    Arrays.setAll(scores, i -> squaredScore(map, ties.get(i)));
    Arrays.sort(scores);
    return Math.max(
        0.002,
        scores[scores.length / 2]
            / 1.386
            * 2
            * scores.length
            / (2.0 * scores.length - model.parameters()));
  }

  /** Minus twice the log-likelihood of Student's t on four degrees of freedom. */
  private static double cost(Homography map, List<Tie> ties, double variance) {
    return ties.stream()
        .mapToDouble(tie -> 6 * StrictMath.log1p(squaredScore(map, tie) / (4 * variance)))
        .sum();
  }

  private static double zoomError(HomographyFit model, List<Tie> ties, double variance) {
    double fitted =
        Math.sqrt(variance / ties.stream().mapToDouble(Tie::weight).sum())
            / spread(ties)
            * model.parameters()
            / 4;
    // A few ties cannot show tilt. Elahi et al. (2016) found 4.1% between single pairs of corals.
    return Math.hypot(fitted, ties.size() < 4 ? 0.041 / (ties.size() - 1) : 0.002);
  }

  private static double squaredScore(Homography map, Tie tie) {
    return square(map.error(tie.pair())) * tie.weight();
  }

  private static double square(double value) {
    return value * value;
  }
}
