package org.coralcensus.study.cluster;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.folder.PlotEntry;

/**
 * One of several shares of a study. Plots are dealt out in turn, so shares are about equal.
 *
 * @param index from 1 to {@code count}
 */
public record Shard(int index, int count) {
  public Shard {
    if (index < 1 || index > count) {
      throw new InputException("--index must be from 1 to --count, which is " + count + ".");
    }
  }

  /** The shards that hold any of the wanted plots. */
  public static List<Shard> holding(List<PlotEntry> wanted, List<PlotEntry> all, int count) {
    Set<String> names = wanted.stream().map(PlotEntry::name).collect(Collectors.toSet());
    return IntStream.rangeClosed(1, count)
        .mapToObj(index -> new Shard(index, count))
        .filter(shard -> shard.plotsOf(all).stream().anyMatch(plot -> names.contains(plot.name())))
        .toList();
  }

  public List<PlotEntry> plotsOf(List<PlotEntry> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }
}
