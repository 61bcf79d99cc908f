package org.coralcensus.tables.layout;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/**
 * The sizes of a population at one time, from any table of sizes or from ImageJ's Results.
 *
 * @param byGroup in the order of the groups' names; a table without taxa has one group, named ""
 * @param account how the tables were read, in sentences
 */
public record SizeList(SortedMap<String, double[]> byGroup, SizeUnit unit, List<String> account) {
  /** Reads files, and every table in any folders. */
  public static SizeList read(List<Path> filesOrFolders, LayoutOptions options) {
    return new SizeListReader(options).read(filesOrFolders);
  }

  public double[] all() {
    return byGroup.values().stream().flatMapToDouble(Arrays::stream).toArray();
  }
}
