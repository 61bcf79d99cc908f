package org.coralcensus.study.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.coralcensus.study.cache.Memo;
import org.coralcensus.study.cache.ResultCache;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.PlotLoader;
import org.coralcensus.study.folder.Study;

/** Gets each plot's result, from the cache or by tracking it. Threads may share it. */
final class PlotWork {
  private final Inputs inputs;
  private final ResultCache cache;
  private final PlotLoader loader;
  private final Workers workers;
  private final RunOptions options;
  private final int photos;
  private final AtomicInteger redone = new AtomicInteger();
  private int photosDone;

  PlotWork(
      Study study,
      List<PlotEntry> plots,
      Memo memo,
      Path results,
      Workers workers,
      RunOptions options) {
    this.workers = workers;
    this.options = options;
    photos = plots.stream().mapToInt(plot -> plot.rows().size()).sum();
    options.progress().advance("Photos", 0, photos);
    inputs = workers.call(() -> new Inputs(study, memo));
    cache = new ResultCache(results);
    loader = new PlotLoader(study, inputs::rowsWithStraightMarks);
  }

  Inputs inputs() {
    return inputs;
  }

  ResultCache cache() {
    return cache;
  }

  int redone() {
    return redone.get();
  }

  Optional<PlotResult> recalled(String key) {
    return cache.read(key).map(PlotResult::new);
  }

  /** A failure may have been the computer's, such as a missing reader, so it is tried again. */
  PlotResult resultOf(PlotEntry plot, String key) {
    Optional<PlotResult> recalled =
        options.useCache()
            ? recalled(key).filter(result -> result.summary().failedPhotos() == 0)
            : Optional.empty();
    if (recalled.isPresent()) {
      advance(plot.rows().size());
      return recalled.get();
    }
    PlotResult result = PlotResult.of(loader.track(plot, () -> advance(1)));
    cache.write(key, result.bundle());
    redone.incrementAndGet();
    return result;
  }

  private synchronized void advance(int count) {
    workers.checkpoint();
    photosDone += count;
    options.progress().advance("Photos", photosDone, photos);
  }
}
