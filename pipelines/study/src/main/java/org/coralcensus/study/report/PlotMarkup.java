package org.coralcensus.study.report;

import java.util.List;
import org.coralcensus.study.census.ReviewItem;

/**
 * A plot's pictures, as HTML.
 *
 * @param section its years side by side
 * @param crops for its worst doubts, by rank
 */
public record PlotMarkup(String section, List<String> crops) {
  String cropsOf(ReviewItem item) {
    return item.rank() < crops.size() ? crops.get(item.rank()) : "";
  }
}
