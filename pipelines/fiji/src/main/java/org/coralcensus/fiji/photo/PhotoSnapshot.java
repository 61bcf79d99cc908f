package org.coralcensus.fiji.photo;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.editing.outlining.PhotoContent;
import org.coralcensus.editing.outlining.PhotoEditor;
import org.coralcensus.editing.outlining.PhotoInPlot;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.figures.page.Digits;
import org.coralcensus.fiji.screen.Colours;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.imaging.segment.Prompt;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.history.ColonyHistory;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.Fate;

/**
 * All that the windows show of the open photo, worked out off Swing's thread.
 *
 * @param gauge empty until the photo's plot has been tracked
 * @param areas of outlines by their ids, as in "12.3 cm²"
 * @param taxa of outlines by their ids
 * @param sides of the proposal in hand
 */
record PhotoSnapshot(
    PhotoContent content,
    Optional<Gauge> gauge,
    List<ColonyOutline> ghosts,
    Map<String, String> areas,
    Map<String, String> taxa,
    Set<String> duplicates,
    Optional<Prompt> prompt,
    List<PhotoInPlot.Side> sides) {
  private static final Color MARK = new Color(0xdfefff);
  private static final Color GHOST = new Color(255, 255, 255, 170);
  private static final Color FAULT = new Color(0xff3d1f);

  static PhotoSnapshot of(
      PhotoEditor editor, Optional<PhotoInPlot> place, Optional<Prompt> prompt) {
    PhotoContent content = editor.content();
    Optional<Gauge> gauge = place.map(known -> known.gauge(content.markup()));
    Map<String, String> areas = new HashMap<>();
    content
        .outlines()
        .forEach(
            outline ->
                gauge
                    .flatMap(known -> known.areaCm2(PhotoContent.regionOf(outline)))
                    .ifPresent(
                        area ->
                            areas.put(
                                outline.id(),
                                Digits.supported(area, area * edgeShare(outline)) + " cm²")));
    Map<String, String> taxa = new HashMap<>();
    content.markup().colonies().forEach(colony -> taxa.put(colony.id(), colony.taxon()));
    content
        .proposals()
        .forEach(
            proposal -> taxa.put(proposal.id(), new Proposal(proposal).taxon(editor.naming())));
    return new PhotoSnapshot(
        content,
        gauge,
        place.map(PhotoInPlot::ghosts).orElse(List.of()),
        areas,
        taxa,
        content.duplicates(),
        prompt,
        content
            .proposalInHand()
            .flatMap(proposal -> place.map(known -> known.sidesOf(proposal)))
            .orElse(List.of()));
  }

  /** The share of an area that half a pixel all round makes up: its error, at far less cost. */
  private static double edgeShare(Drawing outline) {
    PixelRegion region = PhotoContent.regionOf(outline);
    return 0.5 * region.geometry().getLength() / region.area();
  }

  OptionalDouble cmPerPx() {
    return gauge.stream()
        .flatMap(
            known ->
                known.scale().map(scale -> scale.mmPerPxAt(known.size().centre()) / 10).stream())
        .mapToDouble(cm -> cm)
        .findFirst();
  }

  String areaOf(Drawing drawing) {
    return areas.getOrDefault(drawing.id(), "");
  }

  String nameOf(Drawing drawing) {
    return drawing.name().isBlank() ? taxa.getOrDefault(drawing.id(), "") : drawing.name();
  }

  String kindOf(Drawing drawing) {
    if (content.isProposal(drawing)) {
      return new Proposal(drawing).isCarried() ? "carried proposal" : "new proposal";
    }
    boolean misnamed =
        content.markup().misnamed().stream()
            .anyMatch(fault -> fault.drawing().id().equals(drawing.id()));
    return duplicates.contains(drawing.id())
        ? "duplicate"
        : taxa.containsKey(drawing.id()) ? "colony" : misnamed ? "misnamed" : "mark";
  }

  /** What the proposal in hand claims, in a sentence or two. */
  Optional<String> describeProposal() {
    return content
        .proposalInHand()
        .map(
            proposal -> {
              String taxon =
                  taxa.getOrDefault(proposal.drawing().id(), "").replaceFirst("^$", "a colony");
              return proposal.isCarried()
                  ? "Carried: " + taxon + ". " + stateOf(proposal)
                  : "New: "
                      + taxon
                      + ", "
                      + Doubt.percent(proposal.confidence())
                      + " sure. Is it a colony?";
            });
  }

  private String stateOf(Proposal carried) {
    double[] sizes =
        sides.stream()
            .flatMap(side -> side.measures().stream())
            .mapToDouble(Measures::areaCm2)
            .toArray();
    String change =
        sizes.length < 2 ? "" : " Area " + ColonyHistory.asChange(sizes[1] / sizes[0]) + ".";
    boolean outlined = ProposalFile.isColony(carried.drawing());
    if (outlined && DrawnBy.of(carried.drawing()) == DrawnBy.CORRECTED) {
      return "As you corrected it." + change;
    }
    if (carried.condition() == Condition.UNSURE) {
      return "Unsure whether it lives, so look closely."
          + (outlined
              ? " This is only the earlier outline, copied: correct it if the colony has changed."
              : "");
    }
    return "It looks "
        + carried.condition().words()
        + "."
        + (outlined ? change : " Y agrees, and C outlines it instead.");
  }

  /** Carried proposals are dashed and new ones dotted, each in its taxon's colour. */
  List<Stroked> painted(Function<String, Color> colourOfTaxon, boolean withGhosts) {
    List<Stroked> shapes = new ArrayList<>();
    ghosts.stream()
        .filter(any -> withGhosts)
        .forEach(ghost -> shapes.add(Stroked.of(ghost.region(), GHOST, Stroked.Line.FAINT)));
    for (Drawing drawing : content.all()) {
      String kind = kindOf(drawing);
      boolean faulty = kind.equals("duplicate") || kind.equals("misnamed");
      boolean gone = kind.startsWith("carried") && !ProposalFile.isColony(drawing);
      Color colour =
          faulty
              ? FAULT
              : gone
                  ? Colours.of(Fate.DEATH)
                  : kind.equals("mark")
                      ? MARK
                      : colourOfTaxon.apply(taxa.getOrDefault(drawing.id(), ""));
      Stroked.Line line =
          kind.startsWith("carried")
              ? Stroked.Line.DASHED
              : kind.startsWith("new") ? Stroked.Line.DOTTED : Stroked.Line.SOLID;
      boolean selected = content.isSelected(drawing);
      String label =
          selected && content.selected().size() == 1
              ? (nameOf(drawing) + " " + areaOf(drawing)).strip()
              : gone ? "dead?" : remarkOn(drawing, kind);
      shapes.add(Stroked.of(drawing.shape(), colour, line).selectedIf(selected).labelled(label));
    }
    prompt.ifPresent(
        asked -> {
          asked
              .inside()
              .forEach(
                  at ->
                      shapes.add(
                          Stroked.of(new Shape.Points(List.of(at)), Color.WHITE, Stroked.Line.SOLID)
                              .labelled("in")));
          asked
              .outside()
              .forEach(
                  at ->
                      shapes.add(
                          Stroked.of(new Shape.Points(List.of(at)), FAULT, Stroked.Line.SOLID)
                              .labelled("out")));
        });
    return shapes;
  }

  private static String remarkOn(Drawing drawing, String kind) {
    return switch (kind) {
      case "duplicate", "misnamed" -> kind;
      case "new proposal" -> "new";
      // A frame's name would stand in the middle of the plot.
      case "mark" -> drawing.name().equals("hidden") || !drawing.isArea() ? drawing.name() : "";
      default -> "";
    };
  }
}
