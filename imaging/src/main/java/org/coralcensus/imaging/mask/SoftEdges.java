package org.coralcensus.imaging.mask;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * Undoes the smoothing of a painted mask, whose edges blend each colour into its neighbour. A label
 * is solid if it fills areas. Each blended pixel goes to the solid label nearby that it is most
 * like, which puts the edge halfway and so keeps the area.
 */
public final class SoftEdges {
  /**
   * A square of 3 by 3 pixels has this share of them inside it. A blended shade has almost none.
   */
  private static final double LEAST_INSIDE = 1.0 / 9;

  /** Smoothing blends most of a curved edge. Among true labels, thin ones touch far less of it. */
  private static final double LEAST_BLENDED_EDGE = 0.25;

  /** The widest feathering that is undone. */
  private static final int REACH_PX = 16;

  /** An image with more shades is a photo. */
  private static final int MOST_SHADES = 100_000;

  private final int[] labels;
  private final int width;
  private final int height;
  private final BitSet blended = new BitSet();

  private SoftEdges(int[] labels, int width) {
    this.labels = labels;
    this.width = width;
    this.height = labels.length / width;
  }

  /**
   * Replaces the blended pixels, and returns how many there were. A mask with hard edges is left
   * alone.
   *
   * @param colourOf a label's red, green and blue, packed; or its number, if {@code coloured} is
   *     false
   */
  public static int harden(int[] labels, int width, IntUnaryOperator colourOf, boolean coloured) {
    var image = new SoftEdges(labels, width);
    Set<Integer> solid = image.solidLabels();
    for (int at = 0; at < labels.length; at++) {
      if (labels[at] != 0 && !solid.contains(labels[at])) {
        image.blended.set(at);
      }
    }
    if (solid.size() < 2
        || 2 * image.blended.cardinality() > labels.length
        || !image.edgesAreBlended()) {
      return 0;
    }
    image.blended.stream()
        .forEach(
            at -> {
              int colour = colourOf.applyAsInt(labels[at]);
              Set<Integer> near = image.solidNear(at);
              labels[at] =
                  Collections.min(
                      near.size() > 1 ? near : solid,
                      Comparator.comparingLong(
                          label -> distance(colour, colourOf.applyAsInt(label), coloured)));
            });
    return image.blended.cardinality();
  }

  private Set<Integer> solidLabels() {
    Map<Integer, int[]> allAndInside = new HashMap<>();
    for (int at = 0; at < labels.length && allAndInside.size() < MOST_SHADES; at++) {
      if (labels[at] != 0) {
        int[] counts = allAndInside.computeIfAbsent(labels[at], label -> new int[2]);
        counts[0]++;
        counts[1] += isInside(at % width, at / width) ? 1 : 0;
      }
    }
    Set<Integer> solid = new TreeSet<>(Set.of(0));
    allAndInside.forEach(
        (label, counts) -> {
          if (counts[1] >= LEAST_INSIDE * counts[0]) {
            solid.add(label);
          }
        });
    return solid;
  }

  private boolean isInside(int x, int y) {
    for (int row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (int column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        if (labels[row * width + column] != labels[y * width + x]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Looks only at the edges of solid labels other than the background, along rows. */
  private boolean edgesAreBlended() {
    long edges = 0;
    long soft = 0;
    for (int at = 1; at < labels.length; at++) {
      boolean solidSide =
          (labels[at] != 0 && !blended.get(at)) || (labels[at - 1] != 0 && !blended.get(at - 1));
      if (labels[at] != labels[at - 1] && at % width > 0 && solidSide) {
        edges++;
        soft += blended.get(at) || blended.get(at - 1) ? 1 : 0;
      }
    }
    return soft > LEAST_BLENDED_EDGE * edges;
  }

  /** The solid labels in the smallest square around a pixel that holds two. */
  private Set<Integer> solidNear(int at) {
    Set<Integer> near = new TreeSet<>();
    int x = at % width;
    int y = at / width;
    for (int reach = 2; reach <= REACH_PX && near.size() < 2; reach *= 2) {
      for (int row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
        for (int column = Math.max(0, x - reach);
            column <= Math.min(width - 1, x + reach);
            column++) {
          if (!blended.get(row * width + column)) {
            near.add(labels[row * width + column]);
          }
        }
      }
    }
    return near;
  }

  private static long distance(int colour, int other, boolean coloured) {
    if (!coloured) {
      return Math.abs((long) colour - other);
    }
    long sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      long difference = (long) (colour >> shift & 0xff) - (other >> shift & 0xff);
      sum += difference * difference;
    }
    return sum;
  }
}
