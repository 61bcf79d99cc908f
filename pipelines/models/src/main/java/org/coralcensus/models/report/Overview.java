package org.coralcensus.models.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.figures.plot.Axis;
import org.coralcensus.figures.plot.Figure;
import org.coralcensus.figures.plot.Ink;
import org.coralcensus.figures.plot.Layer;

/** The groups' headline figures side by side. */
record Overview(List<Findings> groups) {
  private static final int MOST_IN_FIGURE = 30;

  /** Each key once, in the order met. */
  private List<Findings.Headline> columns() {
    var columns = new LinkedHashMap<String, Findings.Headline>();
    groups.stream()
        .sorted(Comparator.comparingInt(group -> -group.headlines().size()))
        .forEach(
            group ->
                group
                    .headlines()
                    .forEach(headline -> columns.putIfAbsent(headline.key(), headline)));
    return List.copyOf(columns.values());
  }

  private static Estimate find(Findings group, String key) {
    return group.headlines().stream()
        .filter(headline -> headline.key().equals(key))
        .map(Findings.Headline::estimate)
        .findFirst()
        .orElseGet(() -> Estimate.undefined("it was not reached"));
  }

  ModelTable table() {
    List<String> keys = columns().stream().map(Findings.Headline::key).toList();
    var table =
        new ModelTable(
            "summary",
            "",
            Stream.concat(
                    Stream.of("name"),
                    keys.stream().flatMap(key -> Stream.of(key, key + "_low", key + "_high")))
                .toArray(String[]::new));
    groups.forEach(
        group ->
            table.row(
                Stream.concat(Stream.of(group.name()), keys.stream().map(key -> find(group, key)))
                    .toArray()));
    return table;
  }

  /** The main figure of each group; per year where all have that, since their steps may differ. */
  Optional<Figure> figure() {
    List<Findings.Headline> columns = columns();
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    Findings.Headline shown =
        columns.stream()
            .filter(column -> column.key().equals("lambda_per_year"))
            .findFirst()
            .orElse(columns.get(0));
    List<Findings> known =
        groups.stream().filter(group -> find(group, shown.key()).value().isDefined()).toList();
    if (known.size() < 2 || known.size() > MOST_IN_FIGURE) {
      return Optional.empty();
    }
    List<Estimate> estimates = known.stream().map(group -> find(group, shown.key())).toList();
    Figure figure =
        Charts.estimates(
            "All groups",
            Axis.categories("", known.stream().map(Findings::name).toList()),
            shown.label(),
            estimates);
    return Optional.of(
        shown.key().startsWith("lambda")
            ? figure.with(new Layer.Level("no change", Ink.GREY, 1))
            : figure);
  }
}
