package org.coralcensus.study.census;

import static org.coralcensus.study.census.ResultColumn.text;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tracking.census.Doubt;

/**
 * A doubt as the review table holds it. Text that does not apply is empty.
 *
 * @param rank its place among its plot's doubts
 */
public record ReviewItem(
    Doubt.Kind kind,
    double severity,
    int rank,
    String site,
    String plot,
    String plotName,
    String photo,
    String outline,
    String photoNext,
    String outlineNext,
    String why,
    String how) {
  public static final Comparator<ReviewItem> WORST_FIRST =
      Comparator.comparing(ReviewItem::kind).thenComparingDouble(item -> -item.severity());

  static final List<ResultColumn<ReviewItem>> COLUMNS =
      List.of(
          text("what", "The kind of doubt", ReviewItem::kind),
          text("where", "The plot, photos and outlines, in words", ReviewItem::where),
          text("why", "What was found", ReviewItem::why),
          text("how", "How to settle it", ReviewItem::how),
          text("site", "The site", ReviewItem::site),
          text("plot", "The plot", ReviewItem::plot),
          text("photo", "The photo, as decisions.csv names it", ReviewItem::photo),
          text("outline", "The outline", ReviewItem::outline),
          text("photo_next", "The other photo", ReviewItem::photoNext),
          text("outline_next", "The other outline", ReviewItem::outlineNext));

  public static ReviewItem of(Doubt doubt, int rank, String site, String plot, String plotName) {
    List<Doubt.Sight> sights =
        Stream.concat(doubt.sights().stream(), Stream.generate(() -> Doubt.Sight.of("")))
            .limit(2)
            .toList();
    return new ReviewItem(
        doubt.kind(),
        doubt.severity(),
        rank,
        site,
        plot,
        plotName,
        sights.get(0).photo(),
        sights.get(0).outline(),
        sights.get(1).photo(),
        sights.get(1).outline(),
        doubt.why(),
        doubt.how());
  }

  /** A doubt about the study as a whole. */
  public static ReviewItem of(Doubt doubt) {
    return of(doubt, 0, "", "", "");
  }

  public static String table(List<ReviewItem> items) {
    return ResultColumn.csv(COLUMNS, items.stream());
  }

  public String where() {
    String places =
        Stream.of(place(photo, outline), place(photoNext, outlineNext))
            .filter(place -> !place.isEmpty())
            .distinct()
            .collect(Collectors.joining(" and "));
    return plotName.isEmpty()
        ? (places.isEmpty() ? "the study" : places)
        : plotName + ": " + places;
  }

  private static String place(String photo, String outline) {
    return outline.isEmpty() ? photo : photo + " (outline " + outline + ")";
  }
}
