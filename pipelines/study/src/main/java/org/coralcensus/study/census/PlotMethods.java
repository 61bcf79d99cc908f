package org.coralcensus.study.census;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tracking.census.PlotCensus;

/**
 * How a plot's photos were in fact measured, for the methods paragraph.
 *
 * @param scales photos, by the label of their scale's method
 * @param alignments photos, by the label of the method that aligned them with another
 * @param makers outlines, by whose work their edge is
 * @param engines machine-made outlines, by their engine
 * @param unreviewed proposals that were counted though nobody had looked at them
 */
public record PlotMethods(
    int lensCorrected,
    SortedMap<String, Integer> scales,
    SortedMap<String, Integer> alignments,
    double[] alignmentErrorsMm,
    SortedMap<String, Integer> makers,
    SortedMap<String, Integer> engines,
    int unreviewed,
    int decisions) {

  static PlotMethods of(TrackedPlot plot) {
    PlotCensus census = plot.census();
    List<ColonyOutline> outlines =
        census.layout().flatPhotos().stream()
            .flatMap(flatPhoto -> flatPhoto.colonies().stream())
            .toList();
    return new PlotMethods(
        (int) plot.photos().stream().filter(photo -> !photo.lens().isEmpty()).count(),
        counted(
            census.photos().stream()
                .flatMap(photo -> photo.scale().stream())
                .map(scale -> scale.method().label())),
        counted(census.layout().edges().stream().map(edge -> edge.alignment().method().label())),
        census.photos().stream()
            .flatMapToDouble(photo -> PlotTables.alignmentErrorMm(photo, census.layout()).stream())
            .map(mm -> Math.rint(mm * 1e3) / 1e3)
            .toArray(),
        counted(outlines.stream().map(outline -> outline.drawnBy().word())),
        counted(outlines.stream().map(ColonyOutline::engine).filter(engine -> !engine.isEmpty())),
        (int)
            outlines.stream()
                .filter(outline -> outline.source().equals(ProposalFile.UNREVIEWED))
                .count(),
        census.plot().decisions().size());
  }

  private static SortedMap<String, Integer> counted(Stream<String> labels) {
    SortedMap<String, Integer> counts = new TreeMap<>();
    labels.forEach(label -> counts.merge(label, 1, Integer::sum));
    return counts;
  }
}
