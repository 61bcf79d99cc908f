package org.coralcensus.study.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.models.report.SafeNames;
import org.coralcensus.study.census.DataPackage;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ResultTable;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.report.ModelReport;
import org.coralcensus.study.report.PlotFiles;
import org.coralcensus.study.report.PlotMarkup;
import org.coralcensus.study.report.PlotPage;
import org.coralcensus.study.report.StudyReport;
import org.coralcensus.tables.results.Provenance;
import org.coralcensus.tables.results.ResultFolder;
import org.coralcensus.tracking.census.Doubt;

/** Gathers the plots' results into the tables, the models and the report, and publishes them. */
final class Publication {
  /** What stays in memory of a plot. Its pictures are in its page, and in the cache. */
  record Staged(
      String key, PlotSummary summary, Map<ResultTable, String> tables, String histories) {}

  /** Reads back from the cache and the staged files what did not stay in memory. */
  private final class StagedPlots implements PlotFiles {
    private final Map<String, Staged> plots;

    StagedPlots(List<Staged> plots) {
      this.plots =
          plots.stream().collect(Collectors.toMap(plot -> plot.summary().name(), plot -> plot));
    }

    @Override
    public PlotMarkup markupOf(String plot) {
      return work.recalled(Objects.requireNonNull(plots.get(plot)).key()).orElseThrow().markup();
    }

    @Override
    public String historiesOf(String plot) {
      return Objects.requireNonNull(plots.get(plot)).histories();
    }

    @Override
    public byte[] jpegOf(PlotMarkup.Image image) {
      try {
        return Files.readAllBytes(folder.staged(PlotPage.FOLDER + image.file()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Study study;
  private final ResultFolder folder;
  private final PlotWork work;
  private final RunOptions options;
  private final Map<String, String> fileNames = new HashMap<>();

  Publication(Study study, ResultFolder folder, PlotWork work, RunOptions options) {
    this.study = study;
    this.folder = folder;
    this.work = work;
    this.options = options;
    List<String> names = study.plots().stream().map(PlotEntry::name).toList();
    List<String> safe = SafeNames.of(names);
    IntStream.range(0, names.size()).forEach(i -> fileNames.put(names.get(i), safe.get(i)));
  }

  static List<String> failuresIn(List<ReviewItem> review) {
    return review.stream()
        .filter(item -> item.kind() == Doubt.Kind.PHOTO_FAILED)
        .map(ReviewItem::why)
        .toList();
  }

  Staged stage(String key, PlotResult result) {
    PlotSummary summary = result.summary();
    PlotMarkup markup = result.markup();
    markup
        .images()
        .forEach(image -> folder.write(PlotPage.FOLDER + image.file(), result.jpegOf(image)));
    markup.strips().forEach((name, script) -> folder.write(PlotPage.FOLDER + name, script));
    result
        .maps()
        .forEach(
            (ending, map) -> folder.write("maps/" + fileNames.get(summary.name()) + ending, map));
    folder.write(
        PlotPage.pathOf(summary.name()), PlotPage.html(study.settings().title(), summary, markup));
    return new Staged(key, summary, result.tables(), markup.histories());
  }

  RunOutcome publish(List<Staged> plots) {
    List<PlotSummary> summaries = plots.stream().map(Staged::summary).toList();
    List<ReviewItem> review =
        Stream.concat(
                StudyDoubts.of(study, summaries).stream(),
                summaries.stream().flatMap(plot -> plot.review().stream()))
            .sorted(ReviewItem.WORST_FIRST)
            .toList();
    List<String> failures = failuresIn(review);
    if (summaries.stream().allMatch(plot -> plot.failedPhotos() == plot.photos())) {
      throw new InputException(
          "No photo could be used, so nothing was written.\n"
              + failures.stream().distinct().limit(10).collect(Collectors.joining("\n")));
    }
    for (ResultTable table : ResultTable.values()) {
      folder.write(
          table.fileName(),
          table == ResultTable.REVIEW
              ? ReviewItem.table(review)
              : table.join(plots.stream().map(plot -> plot.tables().get(table))));
    }
    folder.write(DataPackage.FILE_NAME, DataPackage.json(study));

    var models = new ModelFits(folder, work, options);
    List<ModelReport> reports = models.fit(study);
    new StudyReport(study.settings(), summaries, review, reports, new StagedPlots(plots))
        .texts()
        .forEach(folder::write);

    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Cancelled");
    }
    Map<String, String> settings = new TreeMap<>(study.settings().census());
    study
        .settings()
        .models()
        .forEach(
            model ->
                model
                    .settings()
                    .forEach(
                        (key, value) ->
                            settings.put(
                                "models." + model.name() + "." + key, study.portable(value))));
    folder.publish(new Provenance("run", settings, work.inputs().hashes()));
    work.cache()
        .keepOnly(
            Stream.concat(plots.stream().map(Staged::key), models.keys().stream())
                .collect(Collectors.toSet()));
    return new RunOutcome(
        folder.target(),
        plots.size(),
        work.redone(),
        summaries.stream().mapToInt(PlotSummary::photos).sum(),
        summaries.stream().mapToInt(PlotSummary::colonies).sum(),
        review.size(),
        failures,
        review.stream()
            .filter(item -> item.kind() == Doubt.Kind.UNUSED_INPUT)
            .map(ReviewItem::why)
            .distinct()
            .toList(),
        reports);
  }
}
