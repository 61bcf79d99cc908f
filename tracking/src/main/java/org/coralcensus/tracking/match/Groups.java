package org.coralcensus.tracking.match;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Numbers that are joined into groups. */
public final class Groups {
  private final UnionFind<Integer> sets;

  public Groups(IntStream members) {
    sets = new UnionFind<>(members.boxed().collect(Collectors.toSet()));
  }

  public void join(int one, int other) {
    sets.union(one, other);
  }

  /** Items by the group of their number, in the order of each group's first item. */
  public <T> Collection<List<T>> gathered(List<T> items, ToIntFunction<T> number) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                item -> sets.find(number.applyAsInt(item)),
                LinkedHashMap::new,
                Collectors.toList()))
        .values();
  }

  /** The groups of the numbers from 0. */
  public Collection<List<Integer>> below(int count) {
    return gathered(IntStream.range(0, count).boxed().toList(), number -> number);
  }
}
