package org.coralcensus.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coralcensus.demography.census.ColonyLimits;
import org.coralcensus.imaging.text.Spelling;
import org.coralcensus.study.census.PlotSummary;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.DecisionList;
import org.coralcensus.study.folder.PhotoList;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.PlotEntry;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.UnusedFiles;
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

    UnusedFiles.of(study).forEach(doubt -> items.add(ReviewItem.of(doubt)));
    items.addAll(twinPlots(study, plots));
    List<String> taxa =
        plots.stream()
            .flatMap(plot -> plot.sizes().stream())
            .map(PlotSummary.Sizes::taxon)
            .distinct()
            .sorted()
            .toList();
    items.addAll(misspeltTaxa(taxa));
    tooManyTaxa(taxa, plots).ifPresent(items::add);
    nothingRecurs(study).ifPresent(items::add);
    return items;
  }

  private static List<ReviewItem> twinPlots(Study study, List<PlotSummary> plots) {
    return plots.stream()
        .map(PlotSummary::name)
        .collect(
            Collectors.groupingBy(
                name ->
                    name.toLowerCase(Locale.ROOT)
                        .replaceAll("(?<!\\d)[\\s_]+|[\\s_]+(?!\\d)", "")
                        .replaceAll("[\\s_]+", "_"),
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

  private static Optional<ReviewItem> tooManyTaxa(List<String> taxa, List<PlotSummary> plots) {
    int colonies = plots.stream().mapToInt(PlotSummary::colonies).sum();
    return ColonyLimits.areTooManyTaxa(taxa.size(), colonies)
        ? Optional.of(
            ReviewItem.of(
                new Doubt(
                    Doubt.Kind.TOO_MANY_TAXA,
                    0,
                    List.of(),
                    "There are "
                        + taxa.size()
                        + " taxa among "
                        + colonies
                        + " colonies, such as `"
                        + taxa.get(0)
                        + "` and `"
                        + taxa.get(1)
                        + "`. Each is modelled on its own.",
                    "If these are names of colonies, write them as in `Porites #12`.")))
        : Optional.empty();
  }

  private static Optional<ReviewItem> nothingRecurs(Study study) {
    boolean severalYears =
        study.photos().rows().stream().map(row -> row.date().getYear()).distinct().count() > 1;
    boolean anyRecurs =
        study.plots().stream()
            .anyMatch(plot -> plot.rows().stream().map(PlotEntry::surveyOf).distinct().count() > 1);
    return severalYears && !anyRecurs
        ? Optional.of(
            aboutTheList(
                study,
                "No plot or tagged colony occurs in two surveys, so no colony has a fate.",
                "Give each plot the same name in every year."))
        : Optional.empty();
  }

  private static List<ReviewItem> misspeltTaxa(List<String> taxa) {
    List<ReviewItem> items = new ArrayList<>();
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
