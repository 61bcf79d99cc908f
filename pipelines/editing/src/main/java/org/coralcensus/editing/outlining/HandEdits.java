package org.coralcensus.editing.outlining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.coralcensus.editing.edits.ColonyLabel;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.ProposalFile;

/**
 * The tools that follow the hand exactly. Each works on the selected outline if the stroke touches
 * it, and otherwise on the outline that the stroke touches most.
 */
public record HandEdits(PhotoEditor editor) {

  /** Redraws a stretch of edge. A loop that lies on no outline traces a new colony. */
  public String pen(List<Pixel> stroke, double reachPx, ColonyLabel label) {
    if (Reshaping.isLoop(stroke)) {
      PixelRegion traced = PixelRegion.inside(stroke);
      Optional<Drawing> same =
          editor.content().selection().stream()
              .filter(
                  old ->
                      Reshaping.likeness(PhotoContent.regionOf(old), traced)
                          > PhotoContent.SAME_COLONY / 2)
              .filter(editor.content().outlines()::contains)
              .findFirst();
      if (same.isEmpty()) {
        return editor.add(List.of(new Drawing("", label.name(), Shape.Area.of(traced))));
      }
      editor.reshape("retracing a colony", same.get(), traced);
      return "Retraced the colony.";
    }
    Drawing old =
        touchedBy(
            Reshaping.swept(stroke, reachPx),
            "Start and end the stroke on a colony's edge, or close a loop to trace a new one.");
    editor.reshape("redrawing an edge", old, Reshaping.redrawn(PhotoContent.regionOf(old), stroke));
    return "Redrew the edge.";
  }

  /** The largest piece keeps the outline's id and tag. The others become colonies of its taxon. */
  public String cut(List<Pixel> stroke) {
    String advice = "Draw the cut right across a colony, from outside to outside.";
    Drawing old = touchedBy(Reshaping.swept(stroke, 0.5), advice);
    List<PixelRegion> pieces = Reshaping.cut(PhotoContent.regionOf(old), stroke);
    if (pieces.size() < 2) {
      throw new InputException(advice);
    }
    String name =
        new ColonyLabel(
                ColonyLabel.of(old, editor.naming()).taxon(),
                "",
                ColonyLabel.of(old, editor.naming()).flags())
            .name();
    boolean proposed = editor.content().isProposal(old);
    editor.step(
        "cutting a colony",
        () -> {
          editor.put(PhotoEditor.reshaped(old, pieces.get(0)));
          Drawing model = new Drawing("", name, old.shape(), old.properties());
          Drawing saved = proposed ? model.with(Drawing.SOURCE, ProposalFile.ACCEPTED) : model;
          List<String> others =
              editor
                  .edits()
                  .add(
                      pieces.stream()
                          .skip(1)
                          .map(piece -> PhotoEditor.reshaped(saved, piece))
                          .toList());
          editor.select(proposed ? List.of(old.id()) : others);
        });
    return "Cut it into "
        + pieces.size()
        + (proposed
            ? ". The smaller is saved, and the largest awaits your verdict."
            : ". The smaller is selected: Delete removes it.");
  }

  /**
   * The largest of the selected outlines takes in the others. A saved colony goes before a
   * proposal.
   */
  public String merge() {
    PhotoContent content = editor.content();
    List<Drawing> parts =
        content.outlines().stream()
            .filter(content::isSelected)
            .sorted(
                Comparator.comparing(content::isProposal)
                    .thenComparingDouble(part -> -PhotoContent.regionOf(part).area()))
            .toList();
    if (parts.size() < 2) {
      throw new InputException(
          "Select two or more outlines first: click one, and Shift-click the others.");
    }
    editor.step(
        "merging " + parts.size() + " outlines",
        () -> {
          editor.put(
              PhotoEditor.reshaped(
                  parts.get(0),
                  Reshaping.merged(parts.stream().map(PhotoContent::regionOf).toList())));
          parts.stream().skip(1).forEach(editor::remove);
        });
    return "Merged " + parts.size() + " outlines into one.";
  }

  /** Paint never goes over a neighbour, whose area would then count twice. */
  public String brush(List<Pixel> stroke, double radiusPx, boolean adds) {
    PixelRegion paint = Reshaping.swept(stroke, radiusPx);
    Drawing old = touchedBy(paint, "Start the brush on a colony.");
    PixelRegion free = paint;
    for (Drawing neighbour : editor.content().colonies()) {
      free = neighbour.id().equals(old.id()) ? free : free.minus(PhotoContent.regionOf(neighbour));
    }
    PixelRegion region = PhotoContent.regionOf(old);
    editor.reshape(
        "brushing", old, adds ? PixelRegion.union(List.of(region, free)) : region.minus(paint));
    return adds ? "Added to the colony." : "Took that out of the colony.";
  }

  /** Dead tissue is no part of a colony's area, so the patch becomes a hole or a bite. */
  public String deadPatch(List<Pixel> loop) {
    PixelRegion patch = PixelRegion.inside(loop);
    Drawing old = touchedBy(patch, "Draw a loop around the dead part of a colony.");
    editor.reshape("marking a dead patch", old, PhotoContent.regionOf(old).minus(patch));
    return "The dead patch no longer counts toward the area.";
  }

  /**
   * Gives the one selected colony a shape that was drawn elsewhere, such as with ImageJ's tools.
   */
  public String replaceShape(PixelRegion shape) {
    List<Drawing> chosen =
        editor.content().outlines().stream().filter(editor.content()::isSelected).toList();
    if (chosen.size() != 1 || PhotoContent.regionOf(chosen.get(0)).intersection(shape).isEmpty()) {
      throw new InputException(
          "ImageJ's selection does not lie on one selected colony. Press A to add it as a new colony, or Esc to drop it.");
    }
    editor.reshape("reshaping a colony", chosen.get(0), shape);
    return "Saved the new shape.";
  }

  private Drawing touchedBy(PixelRegion area, String advice) {
    PhotoContent content = editor.content();
    ToDoubleFunction<Drawing> shared =
        outline -> PhotoContent.regionOf(outline).intersection(area).area();
    return content.outlines().stream()
        .filter(outline -> shared.applyAsDouble(outline) > 0)
        .max(Comparator.comparing(content::isSelected).thenComparingDouble(shared))
        .orElseThrow(() -> new InputException(advice));
  }
}
