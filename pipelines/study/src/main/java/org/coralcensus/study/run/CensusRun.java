package org.coralcensus.study.run;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.study.cache.Memo;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tables.results.ResultFolder;

/**
 * The main job, whole or in shards. Interrupting the calling thread cancels it and changes nothing.
 */
public final class CensusRun {
  private static final int PLOTS_NAMED = 10;

  private CensusRun() {}

  /** Tracks every plot that the cache lacks, and publishes the results. */
  public static RunOutcome run(Study study, RunOptions options) {
    return publish(study, options, false);
  }

  /** As {@link #run}, but tracks nothing: it refuses if any plot is missing or out of date. */
  public static RunOutcome merge(Study study, RunOptions options) {
    return publish(study, options, true);
  }

  /** Tracks some plots into the cache for a later {@link #merge}, and returns why photos failed. */
  public static List<String> shard(Study study, List<PlotEntry> plots, RunOptions options) {
    return withWork(
        study,
        plots,
        options,
        (work, workers) ->
            workers
                .map(
                    plots,
                    plot ->
                        Publication.failuresIn(
                            work.resultOf(plot, work.inputs().keyOf(plot)).summary().review()))
                .stream()
                .flatMap(List::stream)
                .toList());
  }

  /** The plots whose current results the cache lacks. */
  public static List<PlotEntry> missing(Study study, RunOptions options) {
    return withWork(
        study, study.plots(), options, (work, workers) -> missing(study, work, workers));
  }

  private static List<PlotEntry> missing(Study study, PlotWork work, Workers workers) {
    List<Boolean> held =
        workers.map(study.plots(), plot -> work.recalled(work.inputs().keyOf(plot)).isPresent());
    return IntStream.range(0, held.size())
        .filter(i -> !held.get(i))
        .mapToObj(study.plots()::get)
        .toList();
  }

  private static RunOutcome publish(Study study, RunOptions options, boolean merging) {
    if (study.plots().isEmpty()) {
      throw study.photos().rejected().isEmpty()
          ? new InputException(
              study.listFile(), "lists no photos", "Add a row for each, or run `coralcensus init`")
          : new InputException(study.photos().rejected().get(0).reason());
    }
    try (ResultFolder folder = ResultFolder.open(options.resultsOf(study))) {
      if (options.results().isPresent()) {
        CensusInput.rememberStudy(folder.target(), study);
      }
      return withWork(
          study,
          study.plots(),
          options,
          (work, workers) -> {
            if (merging) {
              refuseIfIncomplete(study, missing(study, work, workers));
            }
            var publication = new Publication(study, folder, work, options);
            return publication.publish(
                workers.map(
                    study.plots(),
                    plot -> {
                      String key = work.inputs().keyOf(plot);
                      return publication.stage(
                          key,
                          merging ? work.recalled(key).orElseThrow() : work.resultOf(plot, key));
                    }));
          });
    }
  }

  private static <T> T withWork(
      Study study,
      List<PlotEntry> plots,
      RunOptions options,
      BiFunction<PlotWork, Workers, T> job) {
    var memo = new Memo(study.folder(), options.useCache());
    boolean finished = false;
    try (var workers = new Workers(options.threads())) {
      T result =
          job.apply(
              new PlotWork(study, plots, memo, options.resultsOf(study), workers, options),
              workers);
      finished = true;
      return result;
    } finally {
      memo.save(finished && plots.size() == study.plots().size());
    }
  }

  private static void refuseIfIncomplete(Study study, List<PlotEntry> missing) {
    if (!missing.isEmpty()) {
      String names =
          missing.stream()
              .limit(PLOTS_NAMED)
              .map(PlotEntry::name)
              .collect(Collectors.joining(", ", "", missing.size() > PLOTS_NAMED ? ", …" : ""));
      throw new InputException(
          study.folder(),
          missing.size()
              + " of "
              + study.plots().size()
              + " plots are missing or out of date ("
              + names
              + "), so nothing was merged",
          "Submit again, or run their shards; only they are redone");
    }
  }
}
