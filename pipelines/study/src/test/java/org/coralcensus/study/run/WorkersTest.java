package org.coralcensus.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class WorkersTest {
  /**
   * Plots, photos and colonies nest like this. The timeout only turns a deadlock into a failure.
   */
  @Test
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void nestedParallelStreamsAlwaysFinish() {
    for (int round = 0; round < 500; round++) {
      try (var workers = new Workers(2)) {
        assertThat(workers.map(List.of(1, 2, 3), WorkersTest::colonies)).containsOnly(6 * 40);
      }
    }
  }

  private static int colonies(int plot) {
    return IntStream.range(0, 6)
        .parallel()
        .map(
            photo ->
                IntStream.range(0, 40).parallel().mapToObj(WorkersTest::unevenWork).toList().size())
        .sum();
  }

  private static double unevenWork(int colony) {
    return new Random(colony).doubles(colony % 19 == 0 ? 2000 : 20).sum();
  }
}
