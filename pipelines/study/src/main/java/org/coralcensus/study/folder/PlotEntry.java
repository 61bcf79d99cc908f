package org.coralcensus.study.folder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The rows of photos.csv that show one plot, or one tagged colony.
 *
 * @param plot as written; perhaps empty for a tagged colony
 * @param name unique in the study, and the start of every colony's id
 */
public record PlotEntry(
    String site, String plot, String name, boolean singleColony, List<PhotoRow> rows) {
  /** In order of site and name, whatever the order of the rows. */
  static List<PlotEntry> of(List<PhotoRow> rows) {
    Map<List<String>, List<PhotoRow>> groups = new LinkedHashMap<>();
    rows.stream()
        .sorted(
            Comparator.comparing(PhotoRow::date)
                .thenComparing(PhotoRow::name)
                .thenComparing(PhotoRow::outlines))
        .forEach(
            row ->
                groups
                    .computeIfAbsent(
                        List.of(row.site(), row.colony().isEmpty() ? row.plot() : "", row.colony()),
                        key -> new ArrayList<>())
                    .add(row));
    Set<String> taken = new HashSet<>();
    List<PlotEntry> entries = new ArrayList<>();
    groups.values().stream()
        .sorted(
            Comparator.comparing((List<PhotoRow> group) -> group.get(0).site())
                .thenComparing(group -> sortable(label(group.get(0))))
                .thenComparing(group -> label(group.get(0))))
        .forEachOrdered(
            group -> {
              PhotoRow first = group.get(0);
              boolean tagged = !first.colony().isEmpty();
              String name =
                  first.site().isEmpty() || (tagged && !taken.contains(first.colony()))
                      ? label(first)
                      : first.site() + "/" + label(first);
              while (!taken.add(name)) {
                name += "+";
              }
              entries.add(
                  new PlotEntry(first.site(), first.plot(), name, tagged, List.copyOf(group)));
            });
    return entries;
  }

  /** Rows without a survey's label belong to the survey of their day. */
  public static String surveyOf(PhotoRow row) {
    return row.survey().isEmpty() ? row.date().toString() : row.survey();
  }

  private static String label(PhotoRow row) {
    return row.colony().isEmpty() ? row.plot() : row.colony();
  }

  /** Pads numbers, so that Q2 comes before Q10. */
  private static String sortable(String label) {
    return Pattern.compile("\\d{1,12}")
        .matcher(label)
        .replaceAll(number -> "0".repeat(12 - number.group().length()) + number.group());
  }
}
