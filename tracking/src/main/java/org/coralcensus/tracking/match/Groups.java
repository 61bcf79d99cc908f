package org.coralcensus.tracking.match;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0 (union–find). */
public final class Groups {
  private final int[] parent;

  public Groups(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  public void join(int one, int other) {
    int a = leader(one);
    int b = leader(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** The smallest member of the set. */
  public int leader(int member) {
    int leader = member;
    while (parent[leader] != leader) {
      parent[leader] = parent[parent[leader]];
      leader = parent[leader];
    }
    return leader;
  }
}
