package org.coralcensus.tracking.plot;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A place that is photographed again and again.
 *
 * @param name starts every colony's id, so it must be unique in the study
 * @param singleColony whether the photos follow one tagged colony, whose id is {@code name}
 * @param views kept in order of survey, then of photo
 */
public record Plot(String name, boolean singleColony, List<View> views, List<Decision> decisions) {
  public Plot {
    Map<String, LocalDate> starts = new HashMap<>();
    views.forEach(
        view -> starts.merge(view.survey(), view.date(), (a, b) -> a.isBefore(b) ? a : b));
    views =
        views.stream()
            .sorted(
                Comparator.comparing((View view) -> starts.getOrDefault(view.survey(), view.date()))
                    .thenComparing(View::survey)
                    .thenComparing(View::date)
                    .thenComparing(View::photo))
            .toList();
    decisions = List.copyOf(decisions);
  }
}
