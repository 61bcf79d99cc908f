package org.coralcensus.demography.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Rows gathered into the units that are resampled whole, such as all the years of one colony. */
public final class Clusters<T> {
  private final List<T> rows;
  private final int[] members;
  private final int[] starts;
  private final BiFunction<T, Integer, T> asCopy;

  private Clusters(Clusters<T> same, BiFunction<T, Integer, T> asCopy) {
    rows = same.rows;
    members = same.members;
    starts = same.starts;
    this.asCopy = asCopy;
  }

  private Clusters(List<T> rows, int[] clusterOfRow, int count) {
    this.rows = rows;
    asCopy = (row, copy) -> row;
    starts = new int[count + 1];
    for (int cluster : clusterOfRow) {
      starts[cluster + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] filled = starts.clone();
    members = new int[clusterOfRow.length];
    for (int row = 0; row < members.length; row++) {
      members[filled[clusterOfRow[row]]++] = row;
    }
  }

  /** Rows with equal keys go together. A row with no key stands alone. */
  public static <T> Clusters<T> by(List<T> rows, Function<T, Optional<?>> key) {
    var numbers = new HashMap<Object, Integer>();
    int[] clusterOfRow = new int[rows.size()];
    int count = 0;
    for (int row = 0; row < clusterOfRow.length; row++) {
      Optional<?> name = key.apply(rows.get(row));
      Integer known = name.isPresent() ? numbers.putIfAbsent(name.get(), count) : null;
      clusterOfRow[row] = known == null ? count++ : known;
    }
    return new Clusters<>(rows, clusterOfRow, count);
  }

  public static <T> Clusters<T> ofSingleRows(List<T> rows) {
    return by(rows, row -> Optional.empty());
  }

  /** As many items as there are, drawn with replacement. */
  public static <T> List<T> redraw(List<T> items, RandomGenerator random) {
    var drawn = new ArrayList<T>(items.size());
    for (int i = 0; i < items.size(); i++) {
      drawn.add(items.get(random.nextInt(items.size())));
    }
    return drawn;
  }

  /**
   * When a cluster is drawn again, its rows pass through the function with the copy's number from
   * 1.
   */
  public Clusters<T> markingCopies(BiFunction<T, Integer, T> mark) {
    return new Clusters<>(this, mark);
  }

  public List<T> rows() {
    return rows;
  }

  public int count() {
    return starts.length - 1;
  }

  List<T> draw(int clusters, RandomGenerator random) {
    var drawn = new ArrayList<T>((int) (1.2 * clusters * members.length / count()));
    int[] copies = new int[clusters == count() ? clusters : 0];
    for (int i = 0; i < clusters; i++) {
      int cluster = random.nextInt(count());
      int copy = copies.length == 0 ? 0 : copies[cluster]++;
      for (int k = starts[cluster]; k < starts[cluster + 1]; k++) {
        T row = rows.get(members[k]);
        drawn.add(copy == 0 ? row : asCopy.apply(row, copy));
      }
    }
    return drawn;
  }
}
