package org.coralcensus.tracking.align;

import java.util.Optional;
import java.util.function.BiFunction;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.tracking.features.Detector;
import org.coralcensus.tracking.features.FeatureMap;
import org.coralcensus.tracking.pattern.RobustFit;
import org.coralcensus.tracking.pixels.ReefImage;
import org.coralcensus.tracking.pixels.ShadowFit;

/** The ways of aligning that look at the reef itself. People's landmarks overrule them. */
final class ByPictures {
  private ByPictures() {}

  static Aligner features(Detector detector) {
    return pair -> {
      for (FeatureMap found :
          FeatureMap.between(pair.earlier().features(), pair.later().features(), detector)) {
        Homography map = found.fit().map();
        if (found.proven() && !pair.contradictsLandmarks(map)) {
          return new Verdict.Aligned(
              Alignment.of(
                  found.fit(),
                  Alignment.Method.FEATURES,
                  1.5 * RobustFit.typicalResidual(map, found.ties())));
        }
        pair.hints()
            .add(new Expectation(map, Alignment.Method.COLONIES, 0.01 * pair.to().span(), 0.2));
      }
      return Verdict.Refused.NOTHING_FOUND;
    };
  }

  static Verdict shadows(PhotoPair pair) {
    return shadows(pair, pair.byCoordinates());
  }

  /** Near a guess first, which is quick and works at any zoom; then at every turn. */
  static Verdict shadows(PhotoPair pair, Optional<Homography> guess) {
    return Verdict.of(
        withReef(
            pair,
            (earlier, later) ->
                guess
                    .flatMap(map -> ShadowFit.near(map, earlier, later))
                    .or(() -> ShadowFit.search(earlier, later))));
  }

  static Verdict shadowsNear(PhotoPair pair, Homography guess) {
    return Verdict.of(withReef(pair, (earlier, later) -> ShadowFit.near(guess, earlier, later)));
  }

  private static Optional<Alignment> withReef(
      PhotoPair pair, BiFunction<ReefImage, ReefImage, Optional<ShadowFit>> find) {
    return pair.earlier()
        .features()
        .reef()
        .flatMap(
            earlier -> pair.later().features().reef().flatMap(later -> find.apply(earlier, later)))
        .filter(found -> !pair.contradictsLandmarks(found.fit().map()))
        .map(found -> Alignment.of(found.fit(), Alignment.Method.PIXELS, 1.5 * found.errorPx()));
  }
}
