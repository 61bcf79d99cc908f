package org.coralcensus.models.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.page.Template;
import org.coralcensus.tables.results.Version;

/** Lays a report out as a page. */
final class ReportPage {

  private static final int LONGEST_TABLE = 60;

  private record Card(String value, String label, String interval) {}

  private record Picture(String file, String svg, String caption) {}

  private record Cell(String text, boolean number) {}

  private record Row(List<Cell> cells) {}

  private record Grid(String title, List<Cell> header, List<Row> rows) {}

  private record Gap(List<String> keys, String reason) {}

  private record Setting(String name, String value) {}

  private final Report report;
  private final List<String> prefixes;
  private final Map<String, String> inlineFigures;

  /** The figures' SVG is by file name. Any that is missing is loaded from its file. */
  ReportPage(Report report, List<String> prefixes, Map<String, String> inlineFigures) {
    this.report = report;
    this.prefixes = prefixes;
    this.inlineFigures = inlineFigures;
  }

  String html(SortedMap<String, String> settings) {
    List<Findings> parts = report.parts();
    var links = new ArrayList<>(List.of(new Page.Link("Findings", "#findings")));
    var sections = new ArrayList<Map<String, Object>>();
    for (int i = 0; i < parts.size(); i++) {
      sections.add(section(parts.get(i), prefixes.get(i), parts.size() == 1));
      if (parts.size() > 1) {
        links.add(new Page.Link(parts.get(i).name(), "#part-" + prefixes.get(i)));
      }
    }
    links.add(new Page.Link("Assumptions and settings", "#assumptions"));
    String body =
        Template.beside(ReportPage.class, "model.html")
            .render(
                Map.of(
                    "several",
                    parts.size() > 1,
                    "parts",
                    sections,
                    "overview",
                    inlineFigures.containsKey(Report.OVERVIEW)
                        ? List.of(picture(Report.OVERVIEW, "The main result for each group."))
                        : List.of(),
                    "source",
                    report.source(),
                    "assumptions",
                    report.assumptions(),
                    "settings",
                    settings.entrySet().stream()
                        .map(entry -> new Setting(entry.getKey(), entry.getValue()))
                        .toList()));
    return new Page(report.title(), report.source().name(), links, body).html(Version.current());
  }

  private Map<String, Object> section(Findings part, String prefix, boolean alone) {
    var section = new HashMap<String, Object>();
    section.put("name", part.name());
    section.put("id", "part-" + prefix);
    section.put("opening", part.sentences().stream().limit(1).collect(Collectors.joining()));
    section.put("text", String.join(" ", part.sentences()));
    section.put("alone", alone);
    section.put("warnings", part.warnings());
    section.put(
        "warningCount",
        part.warnings().isEmpty()
            ? ""
            : Words.count(part.warnings().size(), "warning", "warnings"));
    section.put(
        "cards",
        part.headlines().stream()
            .filter(headline -> headline.estimate().value().isDefined())
            .map(ReportPage::card)
            .distinct()
            .toList());
    section.put("figures", pictures(part, prefix, false));
    section.put("checks", pictures(part, prefix, true));
    section.put("notes", part.notes());
    section.put(
        "grids",
        part.tables().stream()
            .filter(
                table ->
                    !table.title().isEmpty()
                        && !table.rows().isEmpty()
                        && table.rows().size() <= LONGEST_TABLE)
            .map(ReportPage::grid)
            .toList());
    section.put(
        "gaps",
        part.summary().undefined().entrySet().stream()
            .map(entry -> new Gap(entry.getValue(), entry.getKey()))
            .toList());
    section.put(
        "tables",
        part.tables().stream().map(table -> prefix + "_" + table.name() + ".csv").toList());
    return section;
  }

  private List<Picture> pictures(Findings part, String prefix, boolean checks) {
    RandomTrials.stopIfInterrupted();
    return part.figures().stream()
        .filter(exhibit -> exhibit.isCheck() == checks)
        .map(exhibit -> picture(prefix + "_" + exhibit.name() + ".svg", exhibit.caption()))
        .toList();
  }

  private Picture picture(String file, String caption) {
    return new Picture(file, inlineFigures.getOrDefault(file, ""), caption);
  }

  private static Card card(Findings.Headline headline) {
    Estimate estimate = headline.estimate();
    DoubleFunction<String> format = Words.formatFor(estimate, headline.format());
    return new Card(
        format.apply(estimate.value().get()),
        headline.label(),
        estimate
            .interval()
            .value()
            .map(interval -> Words.interval(interval, format))
            .orElse("no interval"));
  }

  private static Grid grid(ModelTable table) {
    List<Cell> header =
        IntStream.range(0, table.header().size())
            .mapToObj(
                i ->
                    new Cell(
                        table.header().get(i).replace('_', ' '),
                        table.rows().stream().anyMatch(row -> row.get(i) instanceof Number)))
            .toList();
    return new Grid(
        table.title(),
        header,
        IntStream.range(0, table.rows().size())
            .mapToObj(
                row ->
                    new Row(
                        IntStream.range(0, header.size())
                            .mapToObj(
                                column ->
                                    cell(
                                        table.rows().get(row).get(column),
                                        table.estimateAt(row, column)))
                            .toList()))
            .toList());
  }

  private static Cell cell(Object value, Optional<Estimate> partOf) {
    if (value instanceof Double number) {
      DoubleFunction<String> plain =
          Math.abs(number - 1) < 0.5 && number != 1 ? Words::rate : Words::number;
      return new Cell(
          partOf.map(estimate -> Words.formatFor(estimate, plain)).orElse(plain).apply(number),
          true);
    }
    return new Cell(
        value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString(),
        value instanceof Number);
  }
}
