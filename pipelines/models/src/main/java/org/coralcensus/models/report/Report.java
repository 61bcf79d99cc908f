package org.coralcensus.models.report;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.figures.plot.Figure;

/**
 * Everything that one model found.
 *
 * @param populations findings about sets of the groups, such as the years of one site
 * @param together findings about all groups, whose keys stand at the top of summary.json
 */
public record Report(
    String title,
    Source source,
    List<Findings> groups,
    List<Findings> populations,
    Findings together,
    List<String> assumptions) {
  private static final int FORMAT_VERSION = 1;
  static final String OVERVIEW = "summary.svg";

  /** Beyond this, figures are loaded from their files as they come into view. */
  private static final int MOST_PARTS_INLINE = 20;

  /**
   * The input's name, how it was read, and what was doubtful in it. Notices stand above all
   * results.
   */
  public record Source(
      String name, List<String> account, List<String> doubts, List<String> notices) {
    public Source(String name, List<String> account, List<String> doubts) {
      this(name, account, doubts, List.of());
    }

    public List<String> warnings() {
      return Stream.concat(notices.stream(), doubts.stream()).toList();
    }
  }

  /** A report with nothing to say about its groups together. */
  public static Report of(
      String title, Source source, List<Findings> groups, List<String> assumptions) {
    return new Report(title, source, groups, List.of(), new Findings("Together"), assumptions);
  }

  /** With notices about the input, such as that it is stale. */
  public Report withWarnings(List<String> more) {
    return new Report(
        title,
        new Source(source.name(), source.account(), source.doubts(), more),
        groups,
        populations,
        together,
        assumptions);
  }

  /** The first sentence about each part, with its name. */
  public List<String> headlines() {
    return parts().stream()
        .filter(part -> !part.sentences().isEmpty())
        .map(part -> part.name() + ": " + part.sentences().get(0))
        .toList();
  }

  /** Those about the input, then those of each part with its name. */
  public List<String> warnings() {
    return Stream.concat(
            source.warnings().stream(),
            parts().stream()
                .flatMap(part -> part.warnings().stream().map(text -> part.name() + ": " + text)))
        .toList();
  }

  /** False if some group failed for another reason than thin data. */
  public boolean isComplete() {
    return parts().stream().noneMatch(Findings::failed);
  }

  /**
   * Hands over each file by a name that is safe whatever the groups are called.
   *
   * @param historyPage the study's report, to which points link, relative to these files; or empty
   */
  public void write(
      SortedMap<String, String> settings,
      String historyPage,
      int threads,
      BiConsumer<String, String> files) {
    List<Findings> parts = parts();
    List<String> prefixes = SafeNames.of(parts.stream().map(Findings::name).toList());
    var inline = new HashMap<String, String>();
    for (int i = 0; i < parts.size(); i++) {
      String prefix = prefixes.get(i) + "_";
      var makers = new LinkedHashMap<String, Supplier<String>>();
      parts
          .get(i)
          .tables()
          .forEach(table -> makers.put(prefix + table.name() + ".csv", table::csv));
      parts
          .get(i)
          .figures()
          .forEach(
              one ->
                  makers.put(
                      prefix + one.name() + ".svg",
                      () -> ColonyLinks.leadingTo(historyPage, one.figure()).svg()));
      var all = List.copyOf(makers.entrySet());
      for (Map.Entry<String, String> file :
          RandomTrials.sideBySide(
              all.size(),
              threads,
              k -> Map.entry(all.get(k).getKey(), all.get(k).getValue().get()))) {
        files.accept(file.getKey(), file.getValue());
        if (parts.size() <= MOST_PARTS_INLINE && file.getKey().endsWith(".svg")) {
          inline.put(file.getKey(), file.getValue());
        }
      }
    }
    files.accept("columns.csv", columns().csv());
    var overview = new Overview(groups);
    overview
        .figure()
        .map(Figure::svg)
        .ifPresent(
            svg -> {
              files.accept(OVERVIEW, svg);
              inline.put(OVERVIEW, svg);
            });
    files.accept("summary.csv", overview.table().csv());
    files.accept("summary.json", summary().json());
    files.accept("report.html", new ReportPage(this, prefixes, inline).html(settings));
  }

  List<Findings> parts() {
    Stream<Findings> joint =
        Stream.of(together)
            .filter(part -> !part.sentences().isEmpty() || !part.warnings().isEmpty());
    return Stream.of(groups.stream(), populations.stream(), joint).flatMap(part -> part).toList();
  }

  /** What each column of the tables means. */
  private ModelTable columns() {
    var columns = new ModelTable("columns", "", "table", "column", "unit", "meaning");
    var listed = new HashSet<String>();
    parts().stream()
        .flatMap(part -> part.tables().stream())
        .filter(table -> listed.add(table.name()))
        .forEach(
            table ->
                table
                    .meanings()
                    .forEach(
                        (key, meaning) ->
                            columns.row(table.name(), key, meaning.unit(), meaning.value())));
    return columns;
  }

  private Summary summary() {
    var summary =
        new Summary()
            .put("format_version", FORMAT_VERSION)
            .put("groups", groups.stream().map(Findings::entry).toList());
    if (!populations.isEmpty()) {
      summary.put("populations", populations.stream().map(Findings::entry).toList());
    }
    return summary
        .putAll(together.summary())
        .put(
            "warnings",
            Stream.concat(source.warnings().stream(), together.warnings().stream()).toList());
  }
}
