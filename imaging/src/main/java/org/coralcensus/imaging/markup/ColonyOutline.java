package org.coralcensus.imaging.markup;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawnBy;
import org.coralcensus.imaging.outline.Shape;

/**
 * One drawn colony, or one patch of it.
 *
 * @param id the drawing's id in its file
 * @param taxon empty when neither the name nor the study gives one
 * @param tag fixes the colony's identity; empty without one
 * @param flags each keeps this size out of growth fits
 * @param engine the outlining engine that made it, or empty
 */
public record ColonyOutline(
    String id,
    String taxon,
    String tag,
    List<String> flags,
    PixelRegion region,
    String source,
    DrawnBy drawnBy,
    String engine) {
  public ColonyOutline {
    flags = List.copyOf(flags);
  }

  /** An outline of which only the source is known. */
  public ColonyOutline(
      String id, String taxon, String tag, List<String> flags, PixelRegion region, String source) {
    this(
        id,
        taxon,
        tag,
        flags,
        region,
        source,
        DrawnBy.of(new Drawing(id, taxon, Shape.Area.of(region)).with(Drawing.SOURCE, source)),
        "");
  }

  public ColonyOutline at(PixelRegion elsewhere) {
    return new ColonyOutline(id, taxon, tag, flags, elsewhere, source, drawnBy, engine);
  }

  public ColonyOutline flagged(String flag) {
    return new ColonyOutline(
        id,
        taxon,
        tag,
        Stream.concat(flags.stream(), Stream.of(flag)).distinct().toList(),
        region,
        source,
        drawnBy,
        engine);
  }
}
