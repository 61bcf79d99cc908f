package org.coralcensus.study.report;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coralcensus.study.census.ReviewItem;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.history.ColonyHistories;
import org.coralcensus.study.history.ColonyHistory;

/**
 * A plot's part of the report. Its sketches only name their photos, so that each is stored once and
 * no crop is ever decoded or encoded by a run.
 *
 * @param section its years side by side
 * @param crops for its worst doubts, by rank
 * @param histories an element for each colony, with its figures but no pictures
 * @param strips by file name, the scripts from which a page draws the crops of the histories shown
 */
public record PlotMarkup(
    String section,
    List<String> crops,
    String histories,
    SortedMap<String, String> strips,
    List<Image> images) {

  /** A small copy of a photo, and its size in the units of the paths on it. */
  public record Image(String id, int width, int height) {
    public String file() {
      return id + ".jpg";
    }

    String element(String href) {
      return "<image id=\""
          + id
          + "\" width=\""
          + width
          + "\" height=\""
          + height
          + "\" preserveAspectRatio=\"none\" href=\""
          + href
          + "\"/>";
    }
  }

  public static PlotMarkup of(TrackedPlot plot) {
    String stem = PlotPage.stemOf(plot.entry().name());
    List<PhotoShapes> photos =
        IntStream.range(0, plot.photos().size())
            .parallel()
            .mapToObj(i -> new PhotoShapes(imageId(plot, i), plot.photos().get(i)))
            .toList();
    List<ColonyHistory> histories = ColonyHistories.of(plot);
    var pictures = new PlotPictures(plot, photos, histories);
    return new PlotMarkup(
        pictures.section(),
        pictures.crops(),
        HistoryMarkup.elements(stem, histories),
        HistoryMarkup.strips(stem, histories, photos),
        photos.stream().flatMap(photo -> photo.image().stream()).toList());
  }

  /** The small copies of a plot's photos, by their files' names. */
  public static Map<String, byte[]> jpegsOf(TrackedPlot plot) {
    Map<String, byte[]> jpegs = new TreeMap<>();
    IntStream.range(0, plot.photos().size())
        .forEach(
            i ->
                plot.photos()
                    .get(i)
                    .preview()
                    .ifPresent(preview -> jpegs.put(imageId(plot, i) + ".jpg", preview.jpeg())));
    return jpegs;
  }

  String cropsOf(ReviewItem item) {
    return item.rank() < crops.size() ? crops.get(item.rank()) : "";
  }

  /** The photos for a page that finds their files in a folder. */
  String linkedImages(String folder) {
    return images.stream()
        .map(image -> image.element(folder + image.file()))
        .collect(Collectors.joining());
  }

  private static String imageId(TrackedPlot plot, int photo) {
    return PlotPage.stemOf(plot.entry().name()) + "-" + (photo + 1);
  }
}
