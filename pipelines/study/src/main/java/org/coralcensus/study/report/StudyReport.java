package org.coralcensus.study.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.page.Template;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.settings.Settings;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tables.results.Version;
import org.coralcensus.tracking.census.Fate;

/**
 * The study's report: one file that needs no network. It shows the first plots itself, up to a size
 * that opens at once, and links to the pages of all.
 *
 * @param review the worst first
 * @param markupOf gives a plot's pictures by its name; only a few plots are asked for
 */
public record StudyReport(
    Settings settings,
    List<PlotSummary> plots,
    List<ReviewItem> review,
    List<ModelReport> models,
    Function<String, PlotMarkup> markupOf) {
  public static final String FILE_NAME = "report.html";

  private static final int MOST_PICTURE_BYTES = 8 << 20;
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

  private record Shown(String name, String page, String section) {}

  private record Model(String name, String page, List<String> sentences) {}

  public String html() {
    Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    plots.forEach(
        plot -> plot.fates().forEach((fate, count) -> fates.merge(fate, count, Integer::sum)));
    var figures = new StudyFigures(plots);
    List<Shown> shown = shown();
    Map<String, Object> context = new HashMap<>();
    context.put("lead", lead(fates));
    context.put("warnings", warnings());
    context.put("totals", totals(fates));
    context.put(
        "overview",
        Stream.of(fates.isEmpty() ? "" : figures.fates(fates), figures.cover())
            .filter(svg -> !svg.isEmpty())
            .toList());
    context.put(
        "models",
        models.stream()
            .map(model -> new Model(model.name(), model.page().orElse(""), model.sentences()))
            .toList());
    context.put("hasModels", !models.isEmpty());
    context.put("rows", plots.stream().map(StudyReport::row).toList());
    context.put("shown", shown);
    context.put(
        "notShown",
        shown.size() < plots.size() ? Captions.count(plots.size() - shown.size(), "plot") : "");
    context.put("distributions", figures.sizeDistributions());
    context.put("changes", figures.sizeAgainstNext());
    context.put("cards", cards());
    context.put(
        "unlisted", review.size() > MOST_CARDS ? Captions.number(review.size() - MOST_CARDS) : "");
    context.put(
        "settings",
        List.copyOf(settings.census().entrySet()).stream()
            .map(entry -> new Card(entry.getValue(), entry.getKey()))
            .toList());
    List<Page.Link> contents =
        Stream.of("Summary", "Models", "Plots", "Sizes", "Review", "Files")
            .filter(part -> !part.equals("Models") || !models.isEmpty())
            .map(part -> new Page.Link(part, "#" + part.toLowerCase(Locale.ROOT)))
            .toList();
    return new Page(
            settings.title(),
            Captions.count(plots.size(), "plot") + " · " + years(plots),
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

  private List<Shown> shown() {
    List<Shown> shown = new ArrayList<>();
    long bytes = 0;
    for (PlotSummary plot : plots) {
      String section = markupOf.apply(plot.name()).section();
      bytes += section.length();
      if (bytes > MOST_PICTURE_BYTES) {
        break;
      }
      shown.add(new Shown(plot.name(), PlotPage.pathOf(plot.name()), section));
    }
    return shown;
  }

  private List<ReviewCard> cards() {
    Map<String, List<String>> crops = new HashMap<>();
    return review.stream()
        .limit(MOST_CARDS)
        .map(
            item ->
                ReviewCard.of(
                    item,
                    item.plotName().isEmpty()
                        ? ""
                        : new PlotMarkup(
                                "",
                                crops.computeIfAbsent(
                                    item.plotName(), name -> markupOf.apply(name).crops()))
                            .cropsOf(item)))
        .toList();
  }

  private static PlotRow row(PlotSummary plot) {
    List<String> covers =
        plot.covers().stream()
            .filter(cover -> !Double.isNaN(cover.percent()))
            .map(cover -> Numbers.fixed(cover.percent(), 1))
            .toList();
    return new PlotRow(
        plot.name(),
        PlotPage.pathOf(plot.name()),
        years(List.of(plot)),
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

  private static String years(List<PlotSummary> plots) {
    var years =
        plots.stream()
            .flatMap(plot -> plot.covers().stream())
            .mapToInt(cover -> LocalDate.parse(cover.date()).getYear())
            .summaryStatistics();
    return years.getMin() == years.getMax()
        ? String.valueOf(years.getMin())
        : years.getMin() + " to " + years.getMax();
  }

  private int total(ToIntFunction<PlotSummary> count) {
    return plots.stream().mapToInt(count).sum();
  }
}
