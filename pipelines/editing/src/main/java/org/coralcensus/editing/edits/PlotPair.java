package org.coralcensus.editing.edits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.census.CensusInterval;
import org.coralcensus.tracking.census.CensusRecord;
import org.coralcensus.tracking.census.Colony;
import org.coralcensus.tracking.census.Fate;
import org.coralcensus.tracking.identity.Traced;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.coralcensus.tracking.plot.OutlineRef;

/** Two photos of a tracked plot, and what the census says of the time between them. */
public record PlotPair(TrackedPlot plot, FlatPhoto earlier, FlatPhoto later) {
  /**
   * One outline.
   *
   * @param fate between the two photos; empty in a plot's first survey
   */
  public record Shown(OutlineRef ref, String colony, Optional<Fate> fate, PixelRegion region) {}

  /** Each photo after the first survey, beside the latest one of an earlier survey. */
  public static List<PlotPair> all(TrackedPlot plot) {
    return plot.census().layout().flatPhotos().stream()
        .flatMap(later -> endingAt(plot, later).stream())
        .toList();
  }

  /** The photos that a doubt names; where it names one, that and its neighbour in time. */
  public static Optional<PlotPair> showing(TrackedPlot plot, List<String> photos) {
    List<FlatPhoto> named =
        plot.census().layout().flatPhotos().stream()
            .filter(flatPhoto -> photos.contains(flatPhoto.view().photo()))
            .toList();
    if (named.size() > 1) {
      return Optional.of(new PlotPair(plot, named.get(0), named.get(named.size() - 1)));
    }
    return named.stream()
        .flatMap(
            flatPhoto ->
                Stream.concat(endingAt(plot, flatPhoto).stream(), all(plot).stream().limit(1)))
        .findFirst();
  }

  /** The outlines of the latest outlined photo before this one, carried onto it if they align. */
  public static List<ColonyOutline> ghosts(TrackedPlot plot, FlatPhoto onto) {
    PlotLayout layout = plot.census().layout();
    return before(plot, onto)
        .filter(flatPhoto -> flatPhoto.outlined() && layout.group(flatPhoto) == layout.group(onto))
        .reduce((older, newer) -> newer)
        .map(
            from ->
                from.view().markup().colonies().stream()
                    .map(
                        colony ->
                            colony.at(colony.region().map(layout.carry(from, onto).orElseThrow())))
                    .toList())
        .orElse(List.of());
  }

  private static Optional<PlotPair> endingAt(TrackedPlot plot, FlatPhoto later) {
    return before(plot, later)
        .reduce((older, newer) -> newer)
        .map(earlier -> new PlotPair(plot, earlier, later));
  }

  private static Stream<FlatPhoto> before(TrackedPlot plot, FlatPhoto later) {
    return plot.census().layout().flatPhotos().stream()
        .limit(later.index())
        .filter(flatPhoto -> !flatPhoto.view().survey().equals(later.view().survey()));
  }

  /** From the earlier photo's stored pixels to the later's. Empty where alignment failed. */
  public Optional<UnaryOperator<Pixel>> forward() {
    return plot.census().layout().carry(earlier, later);
  }

  public List<String> photos() {
    return List.of(earlier.view().photo(), later.view().photo());
  }

  /** The outlines of one of the two photos. Those of the earlier have the fate that awaits them. */
  public List<Shown> outlines(FlatPhoto flatPhoto) {
    Map<OutlineRef, Shown> shown = new LinkedHashMap<>();
    for (ColonyOutline outline : flatPhoto.view().markup().colonies()) {
      var ref = new OutlineRef(flatPhoto.view().photo(), outline.id());
      shown.put(ref, new Shown(ref, "", Optional.of(Fate.UNKNOWN), outline.region()));
    }
    for (Colony colony : plot.census().colonies()) {
      for (CensusRecord seen : colony.observations()) {
        Optional<Fate> fate =
            colony.intervals().stream()
                .filter(
                    interval ->
                        (flatPhoto.index() == earlier.index()
                                    ? interval.from()
                                    : interval.end().survey())
                                .index()
                            == seen.survey().index())
                .map(CensusInterval::fate)
                .findFirst();
        seen.outlines()
            .forEach(
                outline ->
                    shown.computeIfPresent(
                        outline.ref(),
                        (ref, plain) -> new Shown(ref, colony.id(), fate, plain.region())));
      }
    }
    return List.copyOf(shown.values());
  }

  /** The outlines in the other photo that this one is linked to. */
  public List<OutlineRef> partners(OutlineRef outline) {
    return plot.census().links().stream()
        .map(
            link ->
                Stream.concat(link.earlier().stream(), link.later().stream())
                    .map(Traced::ref)
                    .toList())
        .filter(ends -> ends.contains(outline))
        .flatMap(List::stream)
        .filter(end -> !end.photo().equals(outline.photo()) && photos().contains(end.photo()))
        .distinct()
        .toList();
  }
}
