package org.coralcensus.imaging.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoftEdgesTest {
  /** The edge fades linearly over some pixels, so it is half as strong at the disc's radius. */
  @ParameterizedTest
  @CsvSource({"1, 0", "6, 0", "2, 90"})
  void aFeatheredDiscKeepsItsArea(double featherPx, int ground) {
    int[] labels =
        IntStream.range(0, 120 * 120)
            .map(
                at ->
                    (int)
                        Math.round(
                            ground
                                + (255 - ground)
                                    * Math.max(
                                        0,
                                        Math.min(
                                            1,
                                            0.5
                                                + (40
                                                        - Math.hypot(
                                                            at % 120 - 60.3, at / 120 - 59.8))
                                                    / featherPx))))
            .toArray();
    SoftEdges.harden(labels, 120, label -> label, false);
    assertThat(labels).containsOnly(ground, 255);
    assertThat((double) Arrays.stream(labels).filter(label -> label == 255).count())
        .isCloseTo(Math.PI * 1600, withinPercentage(0.5));
  }

  @Test
  void aThinColonyAmongHardEdgesIsKept() {
    int[] labels =
        IntStream.range(0, 60 * 60)
            .map(at -> at % 60 > 10 && at % 60 < 40 ? 9 : at % 60 == 40 && at / 60 < 12 ? 5 : 0)
            .toArray();
    assertThat(SoftEdges.harden(labels, 60, label -> label, false)).isZero();
    assertThat(labels).contains(5);
  }
}
