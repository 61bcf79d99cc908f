package org.coralcensus.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tracking.census.Doubt;

/** Doubts that no single plot can see. */
final class StudyDoubts {
  private StudyDoubts() {}

  static List<ReviewItem> of(Study study, List<PlotSummary> plots) {
    List<ReviewItem> items = new ArrayList<>();
    for (PhotoList.Rejected row : study.photos().rejected()) {
      items.add(
          ReviewItem.of(
              Doubt.about(
                  row.photo(),
                  Doubt.Kind.PHOTO_FAILED,
                  study.portable(row.reason()),
                  "Mend that row and run again. Until then it is left out."),
              0,
              row.site(),
              row.plot(),
              ""));
    }
    for (String warning : study.photos().warnings()) {
      items.add(aboutTheList(study, study.portable(warning), "Correct the file if so."));
    }
    for (var warning : study.decisions().warnings()) {
      items.add(
          ReviewItem.of(
              Doubt.about(
                  DecisionList.FILE_NAME,
                  warning.kind(),
                  study.portable(warning.why()),
                  warning.how())));
    }
    Set<String> listed =
        study.photos().rows().stream().map(PhotoRow::name).collect(Collectors.toSet());
    study.decisions().decisions().stream()
        .filter(decision -> !listed.contains(decision.subject().photo()))
        .forEach(
            decision ->
                items.add(
                    ReviewItem.of(
                        Doubt.unapplied(
                            decision,
                            "no usable row of "
                                + PhotoList.FILE_NAME
                                + " lists "
                                + decision.subject().photo()))));

    items.addAll(twinPlots(study, plots));
    items.addAll(misspeltTaxa(plots));
    return items;
  }

  private static List<ReviewItem> twinPlots(Study study, List<PlotSummary> plots) {
    return plots.stream()
        .map(PlotSummary::name)
        .collect(
            Collectors.groupingBy(
                name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\s_]", ""),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(twins -> twins.size() > 1)
        .map(
            twins ->
                aboutTheList(
                    study,
                    "`" + String.join("` and `", twins) + "` are tracked as separate plots.",
                    "If they are one, spell them alike."))
        .toList();
  }

  private static ReviewItem aboutTheList(Study study, String why, String how) {
    return ReviewItem.of(
        Doubt.about(study.nameOf(study.listFile()), Doubt.Kind.PHOTO_LIST, why, how));
  }

  private static List<ReviewItem> misspeltTaxa(List<PlotSummary> plots) {
    List<ReviewItem> items = new ArrayList<>();
    List<String> taxa =
        plots.stream()
            .flatMap(plot -> plot.sizes().stream())
            .map(PlotSummary.Sizes::taxon)
            .distinct()
            .sorted()
            .toList();
    for (int i = 0; i < taxa.size() && taxa.size() <= 2000; i++) {
      for (String other : taxa.subList(0, i)) {
        if (looksMistyped(taxa.get(i), other)) {
          items.add(
              ReviewItem.of(
                  new Doubt(
                      Doubt.Kind.TAXON_SPELLING,
                      0,
                      List.of(),
                      "`"
                          + other
                          + "` and `"
                          + taxa.get(i)
                          + "` are counted and modelled as two taxa.",
                      "If they are one, spell them alike.")));
        }
      }
    }
    return items;
  }

  /** Short codes and numbered morphs differ by one letter on purpose. */
  private static boolean looksMistyped(String one, String other) {
    return one.equalsIgnoreCase(other)
        || (one.length() >= 7
            && Math.abs(one.length() - other.length()) <= 1
            && !one.matches(".*(\\d|\\b\\w)")
            && Spelling.edits(one, other) == 1);
  }
}
