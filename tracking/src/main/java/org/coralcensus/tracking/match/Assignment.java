package org.coralcensus.tracking.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The one-to-one pairs of greatest total merit, so that shifted neighbours are not swapped. */
final class Assignment {
  /** A knot of mutual neighbours larger than this is settled greedily; the exact way is cubic. */
  private static final int LARGEST_EXACT = 300;

  private Assignment() {}

  static List<Overlap> best(List<Overlap> options) {
    int earlierCount = 1 + options.stream().mapToInt(Overlap::earlier).max().orElse(0);
    var knots =
        new Groups(earlierCount + 1 + options.stream().mapToInt(Overlap::later).max().orElse(0));
    options.forEach(option -> knots.join(option.earlier(), earlierCount + option.later()));
    return options.stream()
        .collect(
            Collectors.groupingBy(
                option -> knots.leader(option.earlier()), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(knot -> (knot.size() == 1 ? knot : settled(knot)).stream())
        .toList();
  }

  private static List<Overlap> settled(List<Overlap> knot) {
    int[] rows = knot.stream().mapToInt(Overlap::earlier).distinct().sorted().toArray();
    int[] columns = knot.stream().mapToInt(Overlap::later).distinct().sorted().toArray();
    int size = Math.max(rows.length, columns.length);
    if (size > LARGEST_EXACT) {
      return greedy(knot);
    }
    double[][] cost = new double[size][size];
    knot.forEach(
        option ->
            cost[Arrays.binarySearch(rows, option.earlier())][
                    Arrays.binarySearch(columns, option.later())] =
                -option.merit());
    int[] rowOfColumn = cheapest(cost);
    return knot.stream()
        .filter(
            option ->
                rowOfColumn[Arrays.binarySearch(columns, option.later())]
                    == Arrays.binarySearch(rows, option.earlier()))
        .toList();
  }

  private static List<Overlap> greedy(List<Overlap> knot) {
    List<Overlap> chosen = new ArrayList<>();
    var earlier = new BitSet();
    var later = new BitSet();
    for (Overlap option :
        knot.stream().sorted(Comparator.comparingDouble(o -> -o.merit())).toList()) {
      if (!earlier.get(option.earlier()) && !later.get(option.later())) {
        chosen.add(option);
        earlier.set(option.earlier());
        later.set(option.later());
      }
    }
    return chosen;
  }

  /** Kuhn and Munkres, adding one row at a time along a shortest augmenting path. */
  static int[] cheapest(double[][] cost) {
    int size = cost.length;
    int[] rowOf = new int[size + 1];
    Arrays.fill(rowOf, -1);
    double[] rowPrice = new double[size];
    double[] columnPrice = new double[size + 1];
    for (int row = 0; row < size; row++) {
      double[] distance = new double[size + 1];
      Arrays.fill(distance, Double.POSITIVE_INFINITY);
      int[] cameFrom = new int[size + 1];
      boolean[] reached = new boolean[size + 1];
      int column = size;
      rowOf[column] = row;
      while (rowOf[column] >= 0) {
        reached[column] = true;
        int next = -1;
        for (int j = 0; j < size; j++) {
          double reduced = cost[rowOf[column]][j] - rowPrice[rowOf[column]] - columnPrice[j];
          if (!reached[j] && reduced < distance[j]) {
            distance[j] = reduced;
            cameFrom[j] = column;
          }
          next = !reached[j] && (next < 0 || distance[j] < distance[next]) ? j : next;
        }
        double step = distance[next];
        for (int j = 0; j <= size; j++) {
          if (reached[j]) {
            rowPrice[rowOf[j]] += step;
            columnPrice[j] -= step;
          } else {
            distance[j] -= step;
          }
        }
        column = next;
      }
      for (; column != size; column = cameFrom[column]) {
        rowOf[column] = rowOf[cameFrom[column]];
      }
    }
    return Arrays.copyOf(rowOf, size);
  }
}
