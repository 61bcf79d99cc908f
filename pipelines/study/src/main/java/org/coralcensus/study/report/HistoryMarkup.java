package org.coralcensus.study.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.samskivert.mustache.Escapers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coralcensus.figures.page.Page;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.study.history.Crop;
import org.coralcensus.study.history.ScaleBar;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Fate;

/**
 * Colony histories for a page: plain elements that can be searched, and apart from them the
 * geometry from which {@code histories.js} draws the crops of the few that are in view.
 */
final class HistoryMarkup {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** A page loads only the scripts of the colonies in view, so these stay small. */
  private static final int COLONIES_PER_SCRIPT = 200;

  private HistoryMarkup() {}

  /** Joined by hand, since a template takes several times as long for ten thousand colonies. */
  static String elements(String stem, List<ColonyHistory> histories) {
    var html = new StringBuilder();
    for (int i = 0; i < histories.size(); i++) {
      ColonyHistory history = histories.get(i);
      html.append("<article class=\"history\"")
          .append(data("colony", history.id()))
          .append(data("plot", history.plot()))
          .append(data("strip", scriptOf(stem, i) + " " + i % COLONIES_PER_SCRIPT))
          .append(data("taxon", history.taxon()))
          .append(
              data(
                  "fates",
                  history.fates().stream().map(Fate::label).collect(Collectors.joining(" "))))
          .append(data("area", Numbers.significant(history.areaCm2().orElse(Double.NaN), 4)))
          .append(
              data("change", Numbers.significant(history.greatestChange().orElse(Double.NaN), 4)))
          .append(data("doubts", Integer.toString(history.doubts().size())))
          .append(
              "><div><h3>"
                  + link(history.id())
                  + "</h3><p><i>"
                  + escaped(history.taxon())
                  + "</i>");
      if (history.greatestChange().isPresent()) {
        html.append("<br>Greatest change " + history.changeLabel());
      }
      history.fusedWith().forEach(other -> html.append("<br>Fused with " + link(other)));
      history.doubts().forEach(kind -> html.append("<br><mark>" + Captions.of(kind) + "</mark>"));
      html.append("</p></div><ol>");
      for (ColonyHistory.Stage stage : history.stages()) {
        html.append(
                "<li class=\""
                    + PlotPictures.styleOf(stage)
                    + "\"><b>"
                    + escaped(stage.survey())
                    + "</b> ")
            .append(stage.area() + "<span>" + escaped(stage.caption()) + "</span></li>");
      }
      html.append("</ol></article>\n");
    }
    return html.toString();
  }

  /** The scripts, by their files' names. */
  static SortedMap<String, String> strips(
      String stem, List<ColonyHistory> histories, List<PhotoShapes> photos) {
    SortedMap<String, String> scripts = new TreeMap<>();
    for (int i = 0; i < histories.size(); i += COLONIES_PER_SCRIPT) {
      String name = scriptOf(stem, i);
      scripts.put(
          name + ".js",
          script(
              name,
              histories.subList(i, Math.min(histories.size(), i + COLONIES_PER_SCRIPT)),
              photos));
    }
    return scripts;
  }

  private static String scriptOf(String stem, int colony) {
    return stem + "-crops-" + (1 + colony / COLONIES_PER_SCRIPT);
  }

  /**
   * A call of the page's {@code addStrips}. It holds paths and numbers, and no text of the user's.
   */
  private static String script(
      String name, List<ColonyHistory> histories, List<PhotoShapes> photos) {
    List<Object> images =
        photos.stream()
            .<Object>map(
                photo ->
                    photo
                        .image()
                        .<Object>map(image -> List.of(image.id(), image.width(), image.height()))
                        .orElse(0))
            .toList();
    List<List<List<Object>>> strips =
        histories.stream()
            .map(
                history ->
                    history.stages().stream()
                        .map(
                            stage ->
                                stage
                                    .crop()
                                    .map(crop -> crop(stage, crop, photos.get(crop.photo())))
                                    .orElse(List.of()))
                        .toList())
            .toList();
    try {
      return "addStrips(" + JSON.writeValueAsString(List.of(name, images, strips)) + ");\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The photo, its matrix, the three kinds of path, and the scale bar's length and label. */
  private static List<Object> crop(ColonyHistory.Stage stage, Crop crop, PhotoShapes photo) {
    Function<List<ColonyHistory.Piece>, String> paths =
        pieces ->
            pieces.stream()
                .map(piece -> photo.outline(piece.index()))
                .collect(Collectors.joining());
    return List.of(
        crop.photo(),
        photo.matrix(crop.toSquare().then(Homography.scaling(Sketch.LONG_SIDE))),
        paths.apply(stage.outlines()),
        paths.apply(stage.fused()),
        stage.lastSeen().stream().map(photo::path).collect(Collectors.joining()),
        crop.scaleBar()
            .map(bar -> Math.round(Sketch.LONG_SIDE * bar.lengthCm() / crop.sideCm().orElseThrow()))
            .orElse(0L),
        crop.scaleBar().map(ScaleBar::label).orElse(""));
  }

  private static String link(String id) {
    return "<a href=\"" + Page.Link.toId("", id).href() + "\">" + escaped(id) + "</a>";
  }

  private static String data(String name, String value) {
    return " data-" + name + "=\"" + escaped(value) + "\"";
  }

  private static String escaped(String text) {
    return Escapers.HTML.escape(text);
  }
}
