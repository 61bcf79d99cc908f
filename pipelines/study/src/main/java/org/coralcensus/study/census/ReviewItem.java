package org.coralcensus.study.census;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.tables.grid.CsvWriter;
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
    CsvWriter table = ResultTable.REVIEW.start();
    items.forEach(
        item ->
            table.row(
                item.kind,
                item.where(),
                item.why,
                item.how,
                item.site,
                item.plot,
                item.photo,
                item.outline,
                item.photoNext,
                item.outlineNext));
    return table.text();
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
