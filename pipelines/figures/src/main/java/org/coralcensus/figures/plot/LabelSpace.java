package org.coralcensus.figures.plot;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The room left for labels on a picture. Offer the most important first. */
public final class LabelSpace {
  /** Boxes are filed by the squares that they touch, so that thousands of labels stay quick. */
  private static final double SQUARE = 128;

  private final Map<Long, List<Rectangle2D>> taken = new HashMap<>();

  /** Takes the box and returns true, unless it overlaps one that was taken before. */
  public boolean claim(Rectangle2D box) {
    List<List<Rectangle2D>> squares = new ArrayList<>();
    for (long x = square(box.getMinX()); x <= square(box.getMaxX()); x++) {
      for (long y = square(box.getMinY()); y <= square(box.getMaxY()); y++) {
        squares.add(taken.computeIfAbsent((x << 32) + y, any -> new ArrayList<>()));
      }
    }
    if (squares.stream().flatMap(List::stream).anyMatch(box::intersects)) {
      return false;
    }
    squares.forEach(square -> square.add(box));
    return true;
  }

  private static long square(double position) {
    return (long) Math.floor(position / SQUARE);
  }
}
