package org.coralcensus.study.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.page.Template;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.results.Version;
import org.coralcensus.tracking.census.Fate;

/**
 * The study's report, which needs no network.
 *
 * @param review the worst first
 */
public record StudyReport(
    Settings settings,
    List<PlotSummary> plots,
    List<ReviewItem> review,
    List<ModelReport> models,
    PlotFiles files) {
  public static final String FILE_NAME = "report.html";

  private static final int MOST_CARDS = 40;
  private static final Template BODY = Template.beside(StudyReport.class, "report.html");

  private record Card(String value, String label) {}

  private record PlotRow(
      String name,
      String page,
      String dates,
      int photos,
      int colonies,
      int deaths,
      int recruits,
      int unknown,
      String cover,
      int doubts) {}

  private record Model(String name, String page, List<String> sentences, List<String> cautions) {}

  /** The page, its figures and the methods paragraph, by their paths within the results. */
  public Map<String, String> texts() {
    var figures = StudyFigures.of(plots);
    String methods = new MethodsParagraph(settings, plots, models).text();
    Map<String, String> texts =
        new TreeMap<>(
            Map.of(FILE_NAME, html(figures, methods), MethodsParagraph.FILE_NAME, methods + "\n"));
    figures.all().forEach(figure -> texts.putAll(figure.files()));
    return texts;
  }

  private String html(StudyFigures figures, String methods) {
    Map<Fate, Integer> fates = PlotSummary.fatesOf(plots);
    var pictures = new ReportPictures(plots, files);
    Map<String, Object> context = new HashMap<>();
    context.put(
        "cards",
        review.stream()
            .limit(MOST_CARDS)
            .map(item -> ReviewCard.of(item, pictures.cropsOf(item)))
            .toList());
    context.putAll(pictures.context(plots.size()));
    context.put("fateColours", FateColour.css());
    context.put("figures", figures);
    context.put(
        "rareTaxa",
        switch (figures.taxaLeftOut()) {
          case 0 -> "";
          case 1 -> "is the rarest taxon";
          default -> "are the " + figures.taxaLeftOut() + " rarest taxa";
        });
    context.put("methods", methods);
    context.put("lead", lead(fates));
    context.put("warnings", warnings());
    context.put("totals", totals(fates));

    context.put(
        "models",
        models.stream()
            .map(
                model ->
                    new Model(
                        model.name(), model.page().orElse(""), model.sentences(), model.warnings()))
            .toList());
    context.put("hasModels", !models.isEmpty());
    context.put("rows", plots.stream().map(StudyReport::row).toList());

    context.put(
        "unlisted", review.size() > MOST_CARDS ? Captions.number(review.size() - MOST_CARDS) : "");
    context.put(
        "settings",
        List.copyOf(settings.census().entrySet()).stream()
            .map(entry -> new Card(entry.getValue(), entry.getKey()))
            .toList());
    List<Page.Link> contents =
        Stream.of("Summary", "Models", "Sizes", "Colonies", "Plots", "Review", "Methods", "Files")
            .filter(part -> !part.equals("Models") || !models.isEmpty())
            .map(part -> new Page.Link(part, "#" + part.toLowerCase(Locale.ROOT)))
            .toList();
    return new Page(
            settings.title(),
            Captions.count(plots.size(), "plot") + " · " + Captions.years(plots),
            contents,
            BODY.render(context))
        .html(Version.current());
  }

  private String lead(Map<Fate, Integer> fates) {
    ToIntFunction<Fate> n = fate -> fates.getOrDefault(fate, 0);
    String found =
        Captions.count(total(PlotSummary::colonies), "colony")
            + " in "
            + Captions.count(total(PlotSummary::photos), "photo")
            + ". ";
    return fates.isEmpty()
        ? found + "No colony was followed from one survey to another."
        : found
            + "Counting each interval between surveys, there were "
            + Captions.count(n.applyAsInt(Fate.GROWTH), "case")
            + " of growth and "
            + Captions.number(n.applyAsInt(Fate.SHRINKAGE))
            + " of shrinkage, "
            + Captions.count(n.applyAsInt(Fate.FISSION), "split")
            + ", "
            + Captions.count(n.applyAsInt(Fate.DEATH), "death")
            + " and "
            + Captions.count(n.applyAsInt(Fate.RECRUIT), "recruit")
            + ".";
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (settings.usesProposals()) {
      warnings.add(ProposalFile.NOTICE);
    }
    review.stream()
        .filter(item -> ReviewCard.of(item, "").grave())
        .collect(Collectors.groupingBy(ReviewItem::kind, TreeMap::new, Collectors.counting()))
        .forEach(
            (kind, count) ->
                warnings.add(Captions.of(kind) + ": " + Captions.count(count, "case") + "."));
    if (total(PlotSummary::machineOutlines) > 0) {
      warnings.add(
          Captions.number(total(PlotSummary::machineOutlines))
              + " of "
              + Captions.count(total(PlotSummary::outlines), "outline")
              + " were made by a machine. The column source in outlines.csv says which, and whether a person accepted them.");
    }
    return warnings;
  }

  private List<Card> totals(Map<Fate, Integer> fates) {
    int intervals = fates.values().stream().mapToInt(count -> count).sum();
    return List.of(
        new Card(Captions.number(total(PlotSummary::colonies)), "colonies"),
        new Card(Captions.number(total(PlotSummary::outlines)), "outlines"),
        new Card(Captions.number(intervals - fates.getOrDefault(Fate.UNKNOWN, 0)), "known fates"),
        new Card(Captions.number(fates.getOrDefault(Fate.UNKNOWN, 0)), "unknown fates"),
        new Card(Captions.number(review.size()), "doubts to review"));
  }

  private static PlotRow row(PlotSummary plot) {
    List<String> covers =
        plot.covers().stream()
            .filter(cover -> !Double.isNaN(cover.percent()))
            .map(cover -> Captions.cover(cover.percent()))
            .toList();
    return new PlotRow(
        plot.name(),
        PlotPage.pathOf(plot.name()),
        Captions.years(List.of(plot)),
        plot.photos(),
        plot.colonies(),
        plot.fates().getOrDefault(Fate.DEATH, 0),
        plot.fates().getOrDefault(Fate.RECRUIT, 0),
        plot.fates().getOrDefault(Fate.UNKNOWN, 0),
        covers.size() < 2
            ? String.join("", covers)
            : covers.get(0) + " → " + covers.get(covers.size() - 1),
        plot.review().size());
  }

  private int total(ToIntFunction<PlotSummary> count) {
    return plots.stream().mapToInt(count).sum();
  }
}
