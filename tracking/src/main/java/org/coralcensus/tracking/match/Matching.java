package org.coralcensus.tracking.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Links footprints: first one to one, then the pieces that split off or fused in.
 *
 * <p>Another taxon on a colony's ground has overgrown it, and is never a fusion.
 */
public final class Matching {
  /** A rival within this much merit makes a pair doubtful. */
  private static final double CLOSE_CALL = 1;

  private Matching() {}

  /**
   * @param mayPair whether two may be paired one to one
   * @param mayJoin whether one may be a piece of the other
   * @param taken overlaps whose ends are already linked, by a tag or a decision
   */
  public static List<Match> of(
      List<Overlap> overlaps,
      Predicate<Overlap> mayPair,
      Predicate<Overlap> mayJoin,
      List<Match> taken) {
    var earlierLinked = new BitSet();
    var laterLinked = new BitSet();
    taken.forEach(
        match -> {
          earlierLinked.set(match.earlier());
          laterLinked.set(match.later());
        });
    List<Overlap> options =
        overlaps.stream()
            .filter(
                o ->
                    o.couldBeSame()
                        && mayPair.test(o)
                        && !earlierLinked.get(o.earlier())
                        && !laterLinked.get(o.later()))
            .toList();
    Map<Integer, List<Overlap>> byEarlier =
        options.stream().collect(Collectors.groupingBy(Overlap::earlier));
    Map<Integer, List<Overlap>> byLater =
        options.stream().collect(Collectors.groupingBy(Overlap::later));

    List<Match> matches = new ArrayList<>();
    Set<Overlap> paired = new HashSet<>();
    for (Overlap pair : Assignment.best(options)) {
      boolean contested =
          Stream.concat(
                  byEarlier.getOrDefault(pair.earlier(), List.of()).stream(),
                  byLater.getOrDefault(pair.later(), List.of()).stream())
              .anyMatch(
                  rival ->
                      !rival.equals(pair)
                          && rival.merit() > pair.merit() - CLOSE_CALL
                          && !(rival.couldBePart() && pair.couldBePart()));
      matches.add(
          new Match(
              pair.earlier(),
              pair.later(),
              pair.confidence() * (contested ? 0.6 : 1),
              pair.taxaDiffer()));
      paired.add(pair);
      earlierLinked.set(pair.earlier());
      laterLinked.set(pair.later());
    }

    for (Overlap piece :
        overlaps.stream()
            .filter(o -> o.couldBePart() && !paired.contains(o) && mayJoin.test(o))
            .sorted(Comparator.comparingDouble(o -> -o.inside()))
            .toList()) {
      boolean splitOff = !laterLinked.get(piece.later());
      boolean fusedIn = !earlierLinked.get(piece.earlier());
      boolean undeniable = piece.inside() >= 0.6 && piece.blur() < 0.3 && mayPair.test(piece);
      if (piece.taxaDiffer()
          ? splitOff && earlierLinked.get(piece.earlier())
          : splitOff || fusedIn || undeniable) {
        matches.add(
            new Match(
                piece.earlier(),
                piece.later(),
                piece.confidence() * (splitOff || fusedIn ? 0.95 : 0.6),
                piece.taxaDiffer()));
        earlierLinked.set(piece.earlier());
        laterLinked.set(piece.later());
      }
    }
    return matches;
  }

  /** Links with nothing decided beforehand. */
  public static List<Match> of(List<Overlap> overlaps) {
    return of(overlaps, any -> true, any -> true, List.of());
  }
}
