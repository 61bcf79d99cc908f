package org.coralcensus.tracking.features;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PointPair;
import org.coralcensus.imaging.vision.MatScope;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pattern.Tie;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Mat;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;

/**
 * A map that many matched features agree on. It may yet be that of the gear, and not of the reef.
 *
 * @param reefShare the share of the photos' middles that looks the same under it
 */
public record FeatureMap(RobustFit fit, List<Tie> ties, double reefShare) {

  /** More than a frame, strings or a plate cover of the middle of a photo. */
  private static final double LEAST_REEF_SHARE = 0.2;

  /** About the 0.8 of Lowe's (2004) test for a match that stands out. */
  private static final double RATIO_TO_SECOND_BEST = 0.82;

  /** Four ties fit any plane. A choice of six more to bear it out. */
  private static final int LEAST_TIES = 10;

  /** The gear may give the strongest map, and the reef only the second or third. */
  private static final int MOST_MAPS = 3;

  /** Whether the pixels themselves prove that both photos show this piece of reef. */
  public boolean proven() {
    return reefShare >= LEAST_REEF_SHARE;
  }

  /** The maps between two flat photos, the best first. None where the photos do not look alike. */
  public static List<FeatureMap> between(
      PhotoFeatures earlier, PhotoFeatures later, Detector detector) {
    List<Tie> unexplained =
        matches(
            earlier.keypoints(detector),
            later.keypoints(detector),
            detector,
            later.grain(detector));
    List<FeatureMap> maps = new ArrayList<>();
    for (int attempt = 0;
        attempt < MOST_MAPS && maps.stream().noneMatch(map -> map.reefShare > 0.5);
        attempt++) {
      // Wide enough to take in the relief of a real reef, so that the fit is its mean plane.
      List<Tie> ties = consensus(unexplained, 0.008 * later.flatPhoto().view().size().diagonal());
      if (ties.size() < LEAST_TIES) {
        break;
      }
      RobustFit.of(ties, earlier.flatPhoto())
          .ifPresent(fit -> maps.add(checked(fit, ties, earlier, later)));
      Set<Tie> explained = new HashSet<>(ties);
      unexplained = unexplained.stream().filter(tie -> !explained.contains(tie)).toList();
    }
    maps.sort(Comparator.comparingDouble(map -> -map.reefShare));
    return maps;
  }

  /** Tiles are placed more finely than features, so those that agree sharpen the map. */
  private static FeatureMap checked(
      RobustFit rough, List<Tie> ties, PhotoFeatures earlier, PhotoFeatures later) {
    var tiles = TextureCheck.of(earlier, later, rough.map());
    RobustFit fit =
        RobustFit.of(
                Stream.concat(ties.stream(), tiles.ties().stream()).toList(), earlier.flatPhoto())
            .orElse(rough);
    // On a rugged reef the sharper map may bring enough further tiles into line.
    double share =
        tiles.share() >= LEAST_REEF_SHARE
            ? tiles.share()
            : TextureCheck.of(earlier, later, fit.map()).share();
    return new FeatureMap(fit, ties, share);
  }

  private static List<Tie> matches(Keypoints from, Keypoints to, Detector detector, double sigma) {
    if (Math.min(from.points().size(), to.points().size()) < LEAST_TIES) {
      return List.of();
    }
    List<NearestPair> nearest = NearestPair.between(from, to, detector);
    Set<Integer> taken = new HashSet<>();
    return IntStream.range(0, nearest.size())
        .filter(
            i -> nearest.get(i).distance() < RATIO_TO_SECOND_BEST * nearest.get(i).secondDistance())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> nearest.get(i).distance()))
        .filter(i -> taken.add(nearest.get(i).index()))
        .map(i -> new Tie(from.points().get(i), to.points().get(nearest.get(i).index()), sigma))
        .toList();
  }

  private static List<Tie> consensus(List<Tie> ties, double tolerance) {
    if (ties.size() < LEAST_TIES) {
      return List.of();
    }
    try (var scope = new MatScope()) {
      Mat agrees = scope.mat();
      // OpenCV seeds this sampling with a constant, so the result is the same every time.
      Mat map =
          scope.own(
              Calib3d.findHomography(
                  points(ties, PointPair::from, scope),
                  points(ties, PointPair::to, scope),
                  Calib3d.RANSAC,
                  tolerance,
                  agrees,
                  4000,
                  0.995));
      if (map.empty()) {
        return List.of();
      }
      byte[] flags = new byte[ties.size()];
      agrees.get(0, 0, flags);
      return IntStream.range(0, flags.length)
          .filter(i -> flags[i] != 0)
          .mapToObj(ties::get)
          .toList();
    }
  }

  private static MatOfPoint2f points(
      List<Tie> ties, Function<PointPair, Pixel> side, MatScope scope) {
    return scope.own(
        new MatOfPoint2f(
            ties.stream()
                .map(Tie::pair)
                .map(side)
                .map(p -> new Point(p.x(), p.y()))
                .toArray(Point[]::new)));
  }
}
