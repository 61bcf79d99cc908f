package org.coralcensus.tracking.match;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** The one-to-one pairs of greatest total merit, so that shifted neighbours are not swapped. */
final class Assignment {
  /** The solver adds decimals exactly, which whole numbers keep quick. */
  private static final double STEPS_PER_MERIT = 1e6;

  private Assignment() {}

  static List<Overlap> best(List<Overlap> options) {
    var knots =
        new Groups(
            options.stream()
                .flatMapToInt(option -> IntStream.of(option.earlier(), laterVertex(option))));
    options.forEach(option -> knots.join(option.earlier(), laterVertex(option)));
    return knots.gathered(options, Overlap::earlier).stream()
        .flatMap(knot -> (knot.size() == 1 ? knot : settled(knot)).stream())
        .toList();
  }

  private static List<Overlap> settled(List<Overlap> knot) {
    var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    Set<Integer> earlier = new TreeSet<>();
    Set<Integer> later = new TreeSet<>();
    for (Overlap option : knot) {
      earlier.add(option.earlier());
      later.add(laterVertex(option));
      Graphs.addEdgeWithVertices(
          graph,
          option.earlier(),
          laterVertex(option),
          Math.rint(STEPS_PER_MERIT * option.merit()));
    }
    Set<DefaultWeightedEdge> chosen =
        new MaximumWeightBipartiteMatching<>(graph, earlier, later).getMatching().getEdges();
    return knot.stream()
        .filter(option -> chosen.contains(graph.getEdge(option.earlier(), laterVertex(option))))
        .toList();
  }

  private static int laterVertex(Overlap option) {
    return -1 - option.later();
  }
}
