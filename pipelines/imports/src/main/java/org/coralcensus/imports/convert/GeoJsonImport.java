package org.coralcensus.imports.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.files.FileNames;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.DrawingSet;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imports.archive.Phrases;
import org.coralcensus.tables.grid.Column;
import org.coralcensus.tables.grid.DateReader;
import org.locationtech.jts.geom.Envelope;

/**
 * Splits one mapped collection, in real units, into plots and surveys by its features' properties.
 */
public final class GeoJsonImport {
  private static final Map<String, List<String>> USUAL_NAMES =
      new TreeMap<>(
          Map.of(
              "site", List.of("site"),
              "plot", List.of("plot", "quadrat", "quad"),
              "date", List.of("date", "year"),
              "taxon", List.of("taxon", "species", "genus", "class"),
              "tag", List.of("tag")));

  /** Room around the outermost colonies, so that they do not count as cut by the plot's edge. */
  private static final double MARGIN = 0.01;

  private final Path file;
  private final Map<String, String> properties = new TreeMap<>();
  private final Map<String, String> colonyNames = new HashMap<>();

  private GeoJsonImport(Path file, List<Drawing> features, Map<String, String> stated) {
    this.file = file;
    Set<String> present =
        features.stream()
            .flatMap(feature -> feature.properties().keySet().stream())
            .collect(Collectors.toCollection(TreeSet::new));
    USUAL_NAMES.forEach(
        (role, usual) -> {
          List<String> wanted = stated.containsKey(role) ? List.of(stated.get(role)) : usual;
          wanted.stream()
              .flatMap(
                  name ->
                      present.stream().filter(key -> Column.keyOf(key).equals(Column.keyOf(name))))
              .findFirst()
              .ifPresent(key -> properties.put(role, key));
          if (!properties.containsKey(role) && (role.equals("date") || stated.containsKey(role))) {
            throw new InputException(
                file,
                "its features have no property \"" + wanted.get(0) + "\"",
                "Give --" + role + " one of: " + Phrases.some(List.copyOf(present), 40));
          }
        });
  }

  /**
   * Returns what to tell the user.
   *
   * @param stated property names by role: site, plot, date, taxon or tag
   * @param bounds every plot's surveyed area, if it is known
   */
  public static List<String> run(
      Path file,
      Path out,
      double mmPerUnit,
      Map<String, String> stated,
      Optional<PixelRegion> bounds) {
    DrawingSet set = DrawingFile.read(file);
    var study = new ImportedStudy(out);
    study.markRegistered();
    study.noteSkipped(FileNames.name(file), set);
    List<Drawing> areas =
        set.drawings().stream().filter(feature -> feature.shape() instanceof Shape.Area).toList();
    if (areas.isEmpty()) {
      throw new InputException(file, "holds no polygons", "Export the colonies as polygons");
    }
    if (areas.size() < set.drawings().size()) {
      study.note(
          "Left out, as points and lines have no area: "
              + Phrases.count(set.drawings().size() - areas.size(), "feature")
              + ".");
    }
    var reader = new GeoJsonImport(file, areas, stated);
    study.note(
        "Properties: "
            + reader.properties.entrySet().stream()
                .map(use -> use.getKey() + " = " + use.getValue())
                .collect(Collectors.joining("; "))
            + ".");
    if (bounds.isEmpty()) {
      study.note(
          "Each plot is taken to be the box around all its outlines; --bounds gives the true one, for cover and cut colonies.");
    }
    grouped(areas, feature -> reader.value(feature, "site"))
        .forEach(
            (site, inSite) ->
                grouped(inSite, feature -> reader.value(feature, "plot"))
                    .forEach(
                        (plot, inPlot) ->
                            reader.addPlot(
                                study,
                                ImportedStudy.Place.plot(
                                    site, plot.isEmpty() ? FileNames.stem(file) : plot),
                                inPlot,
                                mmPerUnit,
                                bounds.orElseGet(() -> around(inPlot)))));
    return study.write();
  }

  private void addPlot(
      ImportedStudy study,
      ImportedStudy.Place place,
      List<Drawing> features,
      double mmPerUnit,
      PixelRegion bounds) {
    grouped(features, this::date)
        .forEach(
            (date, seen) -> {
              List<Drawing> drawings = new ArrayList<>(seen.stream().map(this::colony).toList());
              drawings.add(new Drawing("plot area", "plot", Shape.Area.of(bounds)));
              study.add(
                  new ImportedStudy.Visit(
                      date,
                      Optional.empty(),
                      place,
                      "",
                      date,
                      OptionalDouble.of(mmPerUnit),
                      drawings));
            });
  }

  private Drawing colony(Drawing feature) {
    String tag = value(feature, "tag").replaceAll("[\\s#!]+|-(?=\\d+$)", "_");
    String taxon =
        properties.containsKey("taxon")
            ? colonyNames.computeIfAbsent(value(feature, "taxon"), ImportedStudy::colonyName)
            : feature.name();
    return new Drawing(
        feature.id(), (taxon + (tag.isEmpty() ? "" : " #" + tag)).strip(), feature.shape());
  }

  private String date(Drawing feature) {
    String text = value(feature, "date");
    return DateReader.unambiguous(text)
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "feature " + feature.id(),
                    "\"" + text + "\" is no clear date",
                    "Write it as 2024-01-31, or as a year alone"))
        .written();
  }

  private String value(Drawing feature, String role) {
    String property = properties.get(role);
    return property == null ? "" : feature.properties().getOrDefault(property, "").strip();
  }

  private static PixelRegion around(List<Drawing> features) {
    var box = new Envelope();
    features.forEach(
        feature -> box.expandToInclude(((Shape.Area) feature.shape()).region().bounds()));
    box.expandBy(MARGIN * box.maxExtent());
    return PixelRegion.box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
  }

  private static SortedMap<String, List<Drawing>> grouped(
      List<Drawing> features, Function<Drawing, String> key) {
    return features.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }
}
