package org.coralcensus.bench.outlining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.segment.OutliningEngine;
import org.coralcensus.imaging.segment.Regions;

/** Scores new colonies. Half of the quadrats teach and the others are searched, in turn. */
final class FindingFigures {
  private FindingFigures() {}

  static void quadrats(Path photos, OutliningEngine engine) {
    List<OutlinedPhoto> all = OutlinedPhoto.quadrats(photos);
    List<Boolean> onCoral = new ArrayList<>();
    List<Boolean> found = new ArrayList<>();
    for (int half = 0; half < 2; half++) {
      try (var study = new TrialStudy("plot")) {
        OutlinedPhoto.half(all, 1 - half)
            .forEach(p -> study.add(p.name(), 2020, p.picture(), p.colonies()));
        Map<OutlinedPhoto, String> unseen = new LinkedHashMap<>();
        OutlinedPhoto.half(all, half)
            .forEach(p -> unseen.put(p, study.add(p.name(), 2020, p.picture(), List.of())));
        study.propose(engine, false);
        unseen.forEach(
            (photo, name) -> {
              List<PixelRegion> proposed =
                  study.proposals(name).stream().map(TrialStudy::region).toList();
              PixelRegion coral = PixelRegion.union(photo.regions(0));
              proposed.forEach(p -> onCoral.add(p.intersection(coral).area() > p.area() / 2));
              for (PixelRegion colony : photo.regions(OutlinedPhoto.LEAST_QUADRAT_COLONY_PX)) {
                found.add(proposed.stream().anyMatch(p -> Regions.overlap(p, colony) >= 0.5));
              }
            });
      }
    }
    print("New proposals that lie on coral", onCoral);
    print("Colonies that they find at IoU 0.5", found);
  }

  private static void print(String measure, List<Boolean> results) {
    int count = Collections.frequency(results, true);
    Scores.print(
        measure, "%.0f%% (%d of %d)", 100.0 * count / results.size(), count, results.size());
  }
}
