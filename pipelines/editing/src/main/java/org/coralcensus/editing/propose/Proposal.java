package org.coralcensus.editing.propose;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.segment.Condition;
import org.coralcensus.study.folder.ProposalFile;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/**
 * What one entry of a proposal file tells. Files from version 1.0 tell less, but all can be read.
 */
public record Proposal(Drawing drawing) {

  static final String FROM_PHOTO = "from_photo";
  static final String FROM_OUTLINE = "from_outline";
  static final String FROM_TAXON = "from_taxon";
  static final String FROM_AREA_CM2 = "from_area_cm2";

  /** Well-known text, in this photo's pixels. */
  static final String FROM_SHAPE = "from_shape";

  /** A digest of what it was made from, by which an interrupted run knows what is done. */
  static final String INPUTS = "inputs";

  /** The drawing without what served only the review, as an outline file should hold it. */
  Drawing forOutlineFile() {
    Map<String, String> kept = new TreeMap<>(drawing.properties());
    kept.keySet()
        .removeAll(List.of(FROM_SHAPE, INPUTS, ProposalFile.CONDITION, ProposalFile.VERSION));
    return new Drawing(drawing.id(), drawing.name(), drawing.shape(), kept);
  }

  /** Whether it is a colony of another year, living or not. Otherwise it is new. */
  public boolean isCarried() {
    String origin = ProposalFile.originOf(drawing);
    return origin.equals(ProposalFile.CARRIED) || origin.equals(ProposalFile.ABSENT);
  }

  /** A dead colony's shape is a point. An unsure one's is an outline, or in older files a point. */
  public Condition condition() {
    Condition unstated =
        ProposalFile.isColony(drawing)
            ? Condition.ALIVE
            : confidence() > 0 ? Condition.DEAD : Condition.UNSURE;
    return Arrays.stream(Condition.values())
        .filter(
            condition -> property(ProposalFile.CONDITION).equals(Optional.of(condition.words())))
        .findFirst()
        .orElse(unstated);
  }

  public double confidence() {
    return ProposalFile.confidenceOf(drawing);
  }

  /** Empty text when it has none. */
  public String taxon(Naming naming) {
    return Markup.of(List.of(drawing), naming).colonies().stream()
        .map(colony -> colony.taxon())
        .findFirst()
        .or(() -> property(FROM_TAXON))
        .orElse("");
  }

  public String engine() {
    return property(DrawnBy.ENGINE).orElse("builtin");
  }

  /** The name of the photo that it was carried from, as its row gives it. */
  public Optional<String> fromPhoto() {
    return property(FROM_PHOTO);
  }

  /** Its id in that photo's outlines, or in its proposals if that year was not outlined either. */
  public Optional<String> fromOutline() {
    return property(FROM_OUTLINE);
  }

  /** Its area in that photo. Empty without a scale. */
  public Optional<Double> fromAreaCm2() {
    return property(FROM_AREA_CM2)
        .filter(area -> area.matches("\\d+(\\.\\d+)?"))
        .map(Double::valueOf);
  }

  /** Its outline of that year, moved into this photo. */
  public Optional<PixelRegion> fromShape() {
    try {
      Optional<String> text = property(FROM_SHAPE);
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(PixelRegion.repaired(new WKTReader(PixelRegion.FACTORY).read(text.get())));
    } catch (ParseException | IllegalArgumentException editedByHand) {
      return Optional.empty();
    }
  }

  private Optional<String> property(String name) {
    return Optional.ofNullable(drawing.properties().get(name));
  }
}
