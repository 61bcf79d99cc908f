package org.coralcensus.figures.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LabelSpaceTest {
  /** Against a check of every pair. */
  @Property(seed = "1", tries = 20)
  void aLabelIsRefusedExactlyWhenItWouldTouchAnEarlierOne(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var space = new LabelSpace();
    List<Rectangle2D> placed = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      var box =
          new Rectangle2D.Double(
              random.nextDouble(-300, 300),
              random.nextDouble(-300, 300),
              random.nextDouble(1, 150),
              15);
      boolean free = placed.stream().noneMatch(box::intersects);
      assertThat(space.claim(box)).isEqualTo(free);
      if (free) {
        placed.add(box);
      }
    }
  }
}
