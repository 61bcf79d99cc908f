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
    int index, String label, LocalDate date, List<FlatPhoto> flatPhotos, List<FlatPhoto> counted) {
  public static List<Survey> of(PlotLayout layout) {
    List<Survey> surveys = new ArrayList<>();
    layout.flatPhotos().stream()
        .collect(
            Collectors.groupingBy(
                flatPhoto -> flatPhoto.view().survey(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (label, flatPhotos) -> {
              List<FlatPhoto> outlined = flatPhotos.stream().filter(FlatPhoto::outlined).toList();
              int group =
                  outlined.stream()
                      .max(Comparator.comparingLong(layout::groupSize))
                      .map(layout::group)
                      .orElse(-1);
              surveys.add(
                  new Survey(
                      surveys.size(),
                      label,
                      flatPhotos.get(0).view().date(),
                      flatPhotos,
                      outlined.stream()
                          .filter(flatPhoto -> layout.group(flatPhoto) == group)
                          .toList()));
            });
    return surveys;
  }
}
