package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * One plot's shapes in one survey, in a map's coordinates.
 *
 * @param date a year, month or day as ISO 8601 writes it; empty for a plot's boundary
 * @param file the first file that they came from
 */
record LayerSurvey(String site, String plot, String date, Path file, DrawingSet shapes) {
  List<String> place() {
    return List.of(site, plot);
  }

  /** With another's shapes added. Their ids get its number if they would repeat. */
  LayerSurvey joining(LayerSurvey other) {
    Set<String> ids = shapes.drawings().stream().map(Drawing::id).collect(Collectors.toSet());
    Stream<Drawing> added =
        other.in(shapes.system()).shapes.drawings().stream()
            .map(
                shape ->
                    ids.contains(shape.id())
                        ? new Drawing(
                            (ids.size() + 1) + "/" + shape.id(),
                            shape.name(),
                            shape.shape(),
                            shape.properties())
                        : shape);
    return new LayerSurvey(
        site,
        plot,
        date,
        file,
        shapes.holding(Stream.concat(shapes.drawings().stream(), added).toList()));
  }

  /** In another coordinate system. Where either is unknown, they are taken to be the same. */
  LayerSurvey in(Optional<CoordinateSystem> wanted) {
    return shapes
        .system()
        .flatMap(
            own ->
                wanted.map(
                    other ->
                        own.to(other)
                            .orElseThrow(
                                () ->
                                    new InputException(
                                        file,
                                        "is in "
                                            + own.name()
                                            + ", but other layers of the plot "
                                            + plot
                                            + " are in "
                                            + other.name(),
                                        "Save them all in one coordinate system"))))
        .map(
            convert ->
                new LayerSurvey(
                    site, plot, date, file, shapes.map(convert).assuming(wanted.orElseThrow())))
        .orElse(this);
  }

  /** The share of another's shapes that lie on one of these. */
  double shareCovered(LayerSurvey other) {
    var boxes = new STRtree();
    shapes.drawings().forEach(shape -> boxes.insert(shape.bounds(), shape));
    return other.in(shapes.system()).shapes.drawings().stream()
        .mapToInt(shape -> boxes.query(new Envelope(shape.bounds().centre())).isEmpty() ? 0 : 1)
        .average()
        .orElse(0);
  }
}
