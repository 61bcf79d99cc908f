package org.coralcensus.imaging.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.scale.Scale;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class FeretTest {
  /** Whole coordinates give the parallel edges on which rotating calipers go wrong. */
  @Test
  void lengthIsTheGreatestDistanceBetweenAnyTwoVertices() {
    var random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Coordinate[] points =
          Stream.generate(() -> new Coordinate(random.nextInt(12), random.nextInt(9)))
              .limit(6 + trial % 20)
              .toArray(Coordinate[]::new);
      double greatest =
          Arrays.stream(points)
              .flatMapToDouble(one -> Arrays.stream(points).mapToDouble(one::distance))
              .max()
              .orElseThrow();
      var hull =
          new PixelRegion(PixelRegion.FACTORY.createMultiPointFromCoords(points).convexHull());
      assertThat(Measures.of(hull, Lens.NONE, Scale.ofMmPerPx(10)).lengthCm())
          .isCloseTo(greatest, within(1e-9));
    }
  }
}
