package org.coralcensus.tracking.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignmentTest {
  private static final int SIDE = 5;

  /** The expected total comes from trying every pairing. */
  @Property(seed = "1")
  void findsThePairsOfGreatestMerit(@ForAll long seed) {
    var random = new Random(seed);
    List<Overlap> options =
        IntStream.range(0, SIDE * SIDE)
            .filter(i -> random.nextInt(3) == 0)
            .mapToObj(i -> new Overlap(i / SIDE, i % SIDE, 1, 1, 1, random.nextDouble(4), 0, false))
            .toList();
    List<Overlap> chosen = Assignment.best(options);
    assertThat(chosen).extracting(Overlap::earlier).doesNotHaveDuplicates();
    assertThat(chosen).extracting(Overlap::later).doesNotHaveDuplicates();
    assertThat(chosen.stream().mapToDouble(Overlap::merit).sum())
        .isCloseTo(greatest(options), within(1e-4));
  }

  private static double greatest(List<Overlap> options) {
    if (options.isEmpty()) {
      return 0;
    }
    Overlap first = options.get(0);
    List<Overlap> besides =
        options.stream()
            .filter(other -> other.earlier() != first.earlier() && other.later() != first.later())
            .toList();
    return Math.max(
        greatest(options.subList(1, options.size())), first.merit() + greatest(besides));
  }
}
