package org.coralcensus.tracking.plot;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Mark;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Shape;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** What one photo shows of its plot, in ideal pixels, and which colonies it shows only in part. */
public final class FieldOfView {
  public static final String EDGE = "edge";
  public static final String PARTLY_HIDDEN = "partly_hidden";
  public static final String OUTSIDE_PLOT = "outside_plot";
  public static final String BEYOND_LENS = "beyond_lens_profile";

  private final View view;
  private final double nearPx;
  private final PixelRegion hidden;
  private final Optional<PixelRegion> limits;
  private final PixelRegion bounded;
  private final PreparedGeometry wellInside;

  public FieldOfView(View view) {
    this.view = view;
    nearPx = Math.max(1.5, view.size().longSide() / 1500.0);
    Markup markup = view.markup();
    // A mistyped area may have been meant to hide something, and not seen is not dead.
    hidden =
        ideal(
            Stream.concat(
                markup.marks(Mark.Hidden.class).stream().map(Mark.Hidden::region),
                markup.misnamed().stream()
                    .flatMap(
                        fault ->
                            fault.drawing().shape() instanceof Shape.Area area
                                ? Stream.of(area.region())
                                : Stream.empty())));
    limits =
        Stream.of(
                ideal(markup.marks(Mark.PlotArea.class).stream().map(Mark.PlotArea::region)),
                PixelRegion.union(rectangles(true)))
            .filter(limit -> !limit.isEmpty())
            .reduce(PixelRegion::intersection);
    PixelRegion photo = view.lens().undistort(view.size().bounds());
    bounded =
        limits
            .map(photo::intersection)
            .orElse(photo)
            .minus(ideal(markup.marks(Mark.Rig.class).stream().map(Mark.Rig::region)));
    wellInside = PreparedGeometryFactory.prepare(bounded.grown(-nearPx).geometry());
  }

  /** The plot as its frame or {@code plot} mark bounds it. Empty when nothing does. */
  public Optional<PixelRegion> limits() {
    return limits;
  }

  /** The part of the plot that was looked at: the ground for cover. */
  public PixelRegion surveyed() {
    return bounded.minus(hidden);
  }

  /** Where a colony could not have been overlooked. A plate hides the reef, unless it is a tile. */
  public PixelRegion visible() {
    PixelRegion visible = surveyed();
    for (PixelRegion plate : rectangles(false)) {
      visible = isSettlementTile(plate) ? visible : visible.minus(plate);
    }
    return visible;
  }

  /** A colony in ideal pixels, flagged if its outline may not be the whole of it. */
  public ColonyOutline seen(ColonyOutline stored) {
    ColonyOutline colony = stored.at(view.lens().undistort(stored.region()));
    Envelope box = stored.region().bounds();
    if (Math.min(
            Math.min(box.getMinX(), view.size().width() - box.getMaxX()),
            Math.min(box.getMinY(), view.size().height() - box.getMaxY()))
        <= nearPx) {
      colony = colony.flagged(EDGE);
    } else if (!wellInside.contains(PixelRegion.FACTORY.toGeometry(colony.region().bounds()))
        && !wellInside.contains(colony.region().geometry())) {
      colony = atBorder(colony);
    }
    if (!hidden.isEmpty()
        && hidden.geometry().isWithinDistance(colony.region().geometry(), nearPx)) {
      colony = colony.flagged(PARTLY_HIDDEN);
    }
    return view.lens().reaches(stored.region().centroid()) ? colony : colony.flagged(BEYOND_LENS);
  }

  public static boolean isCut(Collection<String> flags) {
    return flags.contains(EDGE) || flags.contains(PARTLY_HIDDEN);
  }

  /** An outline that stops at the frame is cut. One that was traced on past it is whole. */
  private ColonyOutline atBorder(ColonyOutline colony) {
    PixelRegion region = colony.region();
    PixelRegion outside = region.minus(bounded);
    if (outside.area() > region.area() / 2) {
      return colony.flagged(OUTSIDE_PLOT);
    }
    boolean tracedAcross =
        !outside.grown(-nearPx).isEmpty()
            || region.intersection(bounded).patches().size() > region.patches().size();
    return tracedAcross ? colony : colony.flagged(EDGE);
  }

  private boolean isSettlementTile(PixelRegion plate) {
    List<ColonyOutline> colonies = view.markup().colonies();
    return colonies.isEmpty()
        ? plate.area() > bounded.area() / 10
        : colonies.stream()
            .filter(colony -> colony.region().area() < plate.area())
            .anyMatch(
                colony ->
                    view.lens().undistort(colony.region()).intersection(plate).area()
                        > colony.region().area() / 2);
  }

  private List<PixelRegion> rectangles(boolean frames) {
    return view.markup().marks(Mark.KnownRectangle.class).stream()
        .filter(rectangle -> rectangle.frame() == frames)
        .map(
            rectangle ->
                PixelRegion.inside(
                    rectangle.corners().stream().map(view.lens()::undistort).toList()))
        .toList();
  }

  private PixelRegion ideal(Stream<PixelRegion> stored) {
    return PixelRegion.union(stored.map(view.lens()::undistort).toList());
  }
}
