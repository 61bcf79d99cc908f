package org.coralcensus.study.report;

import java.util.List;
import java.util.Map;
import org.coralcensus.figures.page.Page;
import org.coralcensus.figures.page.Template;
import org.coralcensus.figures.plot.FateColour;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.tables.results.Sha256;
import org.coralcensus.tables.results.Version;

/** One plot's own page, which keeps the study's report quick however many photos there are. */
public final class PlotPage {
  /** Within the results: the plots' pages, their scripts and their photos. */
  public static final String FOLDER = "plots/";

  private static final int MOST_CARDS = 200;
  private static final Template BODY = Template.beside(PlotPage.class, "plot.html");

  private PlotPage() {}

  public static String pathOf(String plot) {
    return FOLDER + stemOf(plot) + ".html";
  }

  /**
   * The hash keeps apart names that differ only in case, or in characters that files cannot have.
   */
  static String stemOf(String plot) {
    String plain = plot.replaceAll("[^A-Za-z0-9]+", "_");
    return plain.substring(0, Math.min(40, plain.length())) + "-" + Sha256.of(plot).substring(0, 8);
  }

  public static String html(String studyTitle, PlotSummary plot, PlotMarkup markup) {
    List<ReviewCard> cards =
        plot.review().stream()
            .limit(MOST_CARDS)
            .map(item -> ReviewCard.of(item, markup.cropsOf(item)))
            .toList();
    String body =
        BODY.render(
            Map.of(
                "fateColours",
                FateColour.css(),
                "images",
                markup.linkedImages(""),
                "section",
                markup.section(),
                "histories",
                markup.histories(),
                "strips",
                "",
                "folder",
                "",
                "elsewhere",
                "",
                "cards",
                cards,
                "unlisted",
                plot.review().size() > MOST_CARDS
                    ? Captions.number(plot.review().size() - MOST_CARDS)
                    : ""));
    return new Page(
            plot.name(),
            Captions.count(plot.photos(), "photo")
                + " · "
                + Captions.count(plot.colonies(), "colony"),
            List.of(
                new Page.Link("← " + studyTitle, "../" + StudyReport.FILE_NAME),
                new Page.Link("Years", "#years"),
                new Page.Link("Colonies", "#colonies"),
                new Page.Link("Review", "#review")),
            body)
        .html(Version.current());
  }
}
