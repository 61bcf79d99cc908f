package org.coralcensus.study.folder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.map.CoordinateSystem;
import org.coralcensus.imaging.map.Georeference;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.identity.Traced;

/** A plot's tracked colonies as GeoJSON in its map's coordinates, for a GIS. */
public final class ColonyMap {
  private static final int DIGITS = 6;

  private ColonyMap() {}

  /**
   * One feature for each outline of each survey, lying where it does on that survey's own mosaic.
   * There is no text for a plot that is on no map, and several only where its surveys' coordinates
   * cannot be converted into each other.
   */
  public static List<String> geoJson(TrackedPlot plot) {
    Map<CoordinateSystem, List<Drawing>> layers = new LinkedHashMap<>();
    Map<Integer, Placing> placings = new HashMap<>();
    for (int i = 0; i < plot.photos().size(); i++) {
      int index = i;
      plot.photos().get(i).map().ifPresent(map -> placings.put(index, placing(map, layers)));
    }
    for (Colony colony : plot.census().colonies()) {
      for (CensusRecord seen : colony.observations()) {
        for (Traced outline : seen.outlines()) {
          Placing placing = placings.get(outline.flatPhoto().index());
          if (placing != null) {
            placing.layer.add(
                new Drawing(
                    Integer.toString(placing.layer.size() + 1),
                    colony.taxon(),
                    Shape.Area.of(outline.stored().map(placing.move)),
                    attributes(plot.entry(), colony, seen, outline)));
          }
        }
      }
    }
    return layers.entrySet().stream()
        .map(layer -> DrawingFile.geoJson(layer.getValue(), Optional.of(layer.getKey())))
        .toList();
  }

  private record Placing(List<Drawing> layer, UnaryOperator<Pixel> move) {}

  private static Placing placing(Georeference map, Map<CoordinateSystem, List<Drawing>> layers) {
    CoordinateSystem own = map.system().orElseThrow();
    CoordinateSystem shared =
        layers.keySet().stream()
            .filter(system -> own.to(system).isPresent())
            .findFirst()
            .orElse(own);
    UnaryOperator<Pixel> convert = own.to(shared).orElseThrow();
    return new Placing(
        layers.computeIfAbsent(shared, system -> new ArrayList<>()),
        pixel -> convert.apply(map.toMap().apply(pixel)));
  }

  private static Map<String, String> attributes(
      PlotEntry plot, Colony colony, CensusRecord seen, Traced outline) {
    Map<String, String> attributes =
        new TreeMap<>(
            Map.of(
                "site",
                plot.site(),
                "plot",
                plot.plot(),
                "colony",
                colony.id(),
                "taxon",
                colony.taxon(),
                "date",
                seen.survey().date().toString(),
                "photo",
                outline.ref().photo(),
                "outline",
                outline.ref().outline(),
                "flags",
                String.join(" ", seen.flags())));
    seen.size()
        .ifPresent(size -> attributes.put("area_cm2", Numbers.significant(size.areaCm2(), DIGITS)));
    attributes.put(
        "fate",
        colony.intervals().stream()
            .filter(interval -> interval.from().index() == seen.survey().index())
            .map(interval -> interval.fate().label())
            .findFirst()
            .orElse(""));
    attributes.put(
        "previous_fate",
        colony.endingAt(seen.survey()).map(interval -> interval.fate().label()).orElse(""));
    return attributes;
  }
}
