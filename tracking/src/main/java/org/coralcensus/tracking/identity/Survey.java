package org.coralcensus.tracking.identity;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.plot.FlatPhoto;

/**
 * One visit to a plot: its replicate photos.
 *
 * @param counted the outlined photos that lie on each other. Any other would count colonies twice
 */
public record Survey(
    int index, String label, LocalDate date, List<FlatPhoto> sheets, List<FlatPhoto> counted) {
  public static List<Survey> of(PlotLayout layout) {
    List<Survey> surveys = new ArrayList<>();
    layout.sheets().stream()
        .collect(
            Collectors.groupingBy(
                sheet -> sheet.view().survey(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (label, sheets) -> {
              List<FlatPhoto> outlined = sheets.stream().filter(FlatPhoto::outlined).toList();
              int group =
                  outlined.stream()
                      .max(Comparator.comparingLong(layout::groupSize))
                      .map(layout::group)
                      .orElse(-1);
              surveys.add(
                  new Survey(
                      surveys.size(),
                      label,
                      sheets.get(0).view().date(),
                      sheets,
                      outlined.stream().filter(sheet -> layout.group(sheet) == group).toList()));
            });
    return surveys;
  }
}
