package org.coralcensus.tracking.pattern;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * The simplest map that explains some ties: a similarity, unless they clearly show tilt. It sees
 * positions only, so growth cannot leak into a carried scale.
 *
 * @param zoomError the standard error of the zoom at a place on the first photo, as a share of it.
 *     It covers every tilt that the ties leave plausible, not only the one that was chosen
 */
public record RobustFit(Homography map, boolean tilted, ToDoubleFunction<Pixel> zoomError) {
  /** More ties than this add time, and no accuracy. */
  private static final int MOST_TIES = 400;

  /** In simulated plots of 6 to 10 colonies, less let moved centres pass for tilt. */
  private static final double CLEARLY_SHOWN = 0.99;

  /** Between views tilted 30° in opposite ways, with a wide lens, neither limit is reached. */
  private static final double MOST_STRETCH = 2;

  private static final double MOST_AREA_GRADIENT = 8;

  /** Relief and the lens leave this much, however many ties there are. */
  private static final double LEAST_ZOOM_ERROR = 0.002;

  /** Elahi et al. (2016) found this error in the distance between a single pair of corals. */
  private static final double ERROR_OF_ONE_DISTANCE = 0.041;

  private record Rival(TiltedFit fit, Homography map, double chance) {}

  /** Empty when the ties fix no map that a camera could have made. */
  public static Optional<RobustFit> of(List<Tie> all, FlatPhoto from) {
    int stride = 1 + all.size() / MOST_TIES;
    List<Tie> ties =
        IntStream.range(0, all.size()).filter(i -> i % stride == 0).mapToObj(all::get).toList();
    List<Pixel> probes = from.probes();
    Map<Tilt, TiltedFit> fits = new EnumMap<>(Tilt.class);
    Optional<TiltedFit> last = TiltedFit.start(ties, from);
    for (Tilt tilt : Tilt.values()) {
      last = last.flatMap(fit -> fit.refitted(ties, tilt));
      last.filter(fit -> isPlausible(fit.map(), probes)).ifPresent(fit -> fits.put(tilt, fit));
    }
    if (!fits.containsKey(Tilt.NONE)) {
      return Optional.empty();
    }
    List<Rival> rivals = weighed(fits);
    boolean tilted = 1 - rivals.get(0).chance > CLEARLY_SHOWN;
    Homography map =
        (tilted
                ? Collections.max(rivals, Comparator.comparingDouble(Rival::chance))
                : rivals.get(0))
            .map;
    double floor = ties.size() < 4 ? ERROR_OF_ONE_DISTANCE / (ties.size() - 1) : LEAST_ZOOM_ERROR;
    return Optional.of(
        new RobustFit(map, tilted, at -> Math.hypot(floor, zoomError(map, rivals, at))));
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

  /** The root-mean-square distance of the ties from their centre, on the second flat photo. */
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

  private static List<Rival> weighed(Map<Tilt, TiltedFit> fits) {
    double best = fits.values().stream().mapToDouble(TiltedFit::logEvidence).max().orElseThrow();
    ToDoubleFunction<Map.Entry<Tilt, TiltedFit>> odds =
        fit -> fit.getKey().chance * StrictMath.exp(fit.getValue().logEvidence() - best);
    double total = fits.entrySet().stream().mapToDouble(odds).sum();
    return fits.entrySet().stream()
        .map(
            fit -> new Rival(fit.getValue(), fit.getValue().map(), odds.applyAsDouble(fit) / total))
        .toList();
  }

  private static double zoomError(Homography chosen, List<Rival> rivals, Pixel at) {
    return Math.sqrt(
        rivals.stream()
            .mapToDouble(
                rival ->
                    rival.chance
                        * (rival.fit.logZoomVariance(at)
                            + square(StrictMath.log(rival.map.zoomAt(at) / chosen.zoomAt(at)))))
            .sum());
  }

  private static boolean isPlausible(Homography map, List<Pixel> probes) {
    var factors = probes.stream().mapToDouble(map::areaFactorAt).summaryStatistics();
    return factors.getMin() > 0
        && factors.getMax() < MOST_AREA_GRADIENT * factors.getMin()
        && probes.stream().allMatch(probe -> map.stretchAt(probe) < MOST_STRETCH);
  }

  private static double square(double value) {
    return value * value;
  }
}
