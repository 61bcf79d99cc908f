package org.coralcensus.editing.propose;

import java.util.List;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.segment.Outlined;
import org.coralcensus.imaging.segment.Regions;

/**
 * What an outline stops at.
 *
 * @param limits frames and plots, within which it stays
 * @param gear rigs and hidden areas
 */
record Barriers(List<PixelRegion> limits, List<PixelRegion> gear, List<PixelRegion> neighbours) {
  /**
   * An outline that keeps less than this beside a neighbour is that colony drawn again, or on it.
   */
  private static final double LEAST_KEPT = 0.3;

  static Barriers of(List<Drawing> drawings) {
    Markup markup = Markup.of(drawings, Naming.DEFAULT);
    return new Barriers(
        Stream.of(
                markup.marks(Mark.KnownRectangle.class).stream()
                    .filter(Mark.KnownRectangle::frame)
                    .map(Mark.KnownRectangle::region),
                markup.marks(Mark.PlotArea.class).stream().map(Mark.PlotArea::region))
            .map(kind -> PixelRegion.union(kind.toList()))
            .filter(limit -> !limit.isEmpty())
            .toList(),
        Stream.concat(
                markup.marks(Mark.Rig.class).stream().map(Mark.Rig::region),
                markup.marks(Mark.Hidden.class).stream().map(Mark.Hidden::region))
            .toList(),
        markup.colonies().stream().map(ColonyOutline::region).toList());
  }

  /** A colony drawn twice is left whole, so that it is seen to be doubled and not lost. */
  Outlined stopped(Outlined outlined) {
    PixelRegion own = limits.stream().reduce(outlined.region(), PixelRegion::intersection);
    own = gear.stream().reduce(own, PixelRegion::minus);
    for (PixelRegion neighbour : neighbours) {
      PixelRegion rest = own.minus(neighbour);
      own = rest.area() >= LEAST_KEPT * own.area() ? rest : own;
    }
    boolean untouched = own.area() >= (1 - 1e-9) * outlined.region().area();
    return untouched ? outlined : new Outlined(Regions.withoutSlivers(own), outlined.confidence());
  }
}
