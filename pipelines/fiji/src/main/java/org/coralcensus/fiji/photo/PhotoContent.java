package org.coralcensus.fiji.photo;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.editing.edits.PhotoEdits;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.editing.edits.ProposalEdits;
import org.coralcensus.fiji.screen.Stroked;
import org.coralcensus.fiji.session.Session;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.MeasuredPhoto;

/**
 * What is shown on one photo at one moment.
 *
 * @param proposals those that wait, the least sure last
 * @param ghosts the outlines of the year before, carried onto this photo
 */
record PhotoContent(
    List<Drawing> drawings,
    Markup markup,
    List<Drawing> proposals,
    List<ColonyOutline> ghosts,
    Gauge gauge) {
  private static final Color COLONY = new Color(0x19d3a2);
  private static final Color MARK = new Color(0x6cc6f7);
  private static final Color PROPOSAL = new Color(0xff4dff);
  private static final Color FAULT = new Color(0xff3d1f);

  /** A new scale mark counts at once; lens and carried scale come with the plot's tracking. */
  static PhotoContent of(Session session, PhotoRow row, ImageSize size) {
    Study study = session.study();
    List<Drawing> drawings = new PhotoEdits(study, row, session.history()).drawings();
    Markup markup = Markup.of(drawings, study.settings().naming());
    List<Drawing> proposals =
        new ProposalEdits(study, row, session.history())
            .pending().stream()
                .sorted(
                    Comparator.comparingDouble(proposal -> -ProposalFile.confidenceOf(proposal)))
                .toList();
    Optional<TrackedPlot> plot = session.use(session.plotOf(row).name());
    Optional<MeasuredPhoto> measured =
        plot.flatMap(
            tracked ->
                tracked.census().photos().stream()
                    .filter(
                        photo ->
                            tracked.photoOf(photo.sheet()).row().equals(row)
                                && !tracked.photoOf(photo.sheet()).hasFailed())
                    .findFirst());
    Gauge gauge =
        measured
            .map(
                photo ->
                    session.isStale(session.plotOf(row).name())
                            && markup.hasScale()
                            && row.mmPerPx().isEmpty()
                        ? Gauge.of(markup, photo.sheet().view().lens(), size)
                        : Gauge.of(photo))
            .orElse(new Gauge(Lens.NONE, Optional.empty(), size));
    return new PhotoContent(
        drawings,
        markup,
        proposals,
        measured.map(photo -> PlotPair.ghosts(plot.orElseThrow(), photo.sheet())).orElse(List.of()),
        gauge);
  }

  /** Proposals first, as they are listed. */
  List<Drawing> all() {
    return Stream.concat(proposals.stream(), drawings.stream()).toList();
  }

  /** The smallest area under a point. */
  Optional<Drawing> at(Pixel point) {
    var spot = PixelRegion.FACTORY.createPoint(point.coordinate());
    return all().stream()
        .filter(drawing -> proposals.contains(drawing) || isColony(drawing))
        .filter(
            drawing ->
                drawing.shape() instanceof Shape.Area area && area.region().geometry().covers(spot))
        .min(Comparator.comparingDouble(drawing -> ((Shape.Area) drawing.shape()).region().area()));
  }

  /** As in "12.3 cm²"; empty without a scale or an area. */
  String areaOf(Shape shape) {
    return shape instanceof Shape.Area area
        ? gauge
            .areaCm2(area.region())
            .map(cm2 -> Numbers.fixed(cm2, cm2 < 10 ? 2 : 1) + " cm²")
            .orElse("")
        : "";
  }

  boolean isColony(Drawing drawing) {
    return markup.colonies().stream().anyMatch(colony -> colony.id().equals(drawing.id()));
  }

  /** A line of the list: what it is, its name and its area. */
  List<String> lineOf(Drawing drawing) {
    boolean proposed = proposals.contains(drawing);
    String kind =
        proposed
            ? "proposal " + Doubt.percent(ProposalFile.confidenceOf(drawing))
            : isColony(drawing) ? "colony" : isMisnamed(drawing) ? "misnamed" : "mark";
    return List.of(
        kind, drawing.name(), proposed || isColony(drawing) ? areaOf(drawing.shape()) : "");
  }

  List<Stroked> painted(boolean withGhosts, Optional<Drawing> picked, boolean pickedIsSelection) {
    List<Stroked> shapes = new ArrayList<>();
    if (withGhosts) {
      ghosts.forEach(
          ghost ->
              shapes.add(
                  Stroked.of(
                      Shape.Area.of(ghost.region()), Color.WHITE, Stroked.Style.DASHED, "")));
    }
    for (Drawing drawing : all()) {
      boolean isPicked = picked.equals(Optional.of(drawing));
      boolean proposed = proposals.contains(drawing);
      if (!(isPicked && pickedIsSelection)) {
        Color colour =
            proposed ? PROPOSAL : isColony(drawing) ? COLONY : isMisnamed(drawing) ? FAULT : MARK;
        String area = lineOf(drawing).get(2);
        // A frame's name would stand in the middle of the plot, so areas show only their size.
        String label =
            isPicked
                ? (drawing.name() + " " + area).strip()
                : drawing.shape() instanceof Shape.Area ? area : drawing.name();
        shapes.add(
            Stroked.of(
                drawing.shape(),
                colour,
                isPicked ? Stroked.Style.PICKED : Stroked.Style.SOLID,
                label));
      }
    }
    return shapes;
  }

  private boolean isMisnamed(Drawing drawing) {
    return markup.misnamed().stream().anyMatch(fault -> fault.drawing().id().equals(drawing.id()));
  }

  String tally() {
    return "Colonies: "
        + markup.colonies().size()
        + (proposals.isEmpty() ? "" : "    Proposals waiting: " + proposals.size());
  }

  /**
   * A photo with only its first few outlines may fail to align. Its ghosts and carried scale stay
   * meanwhile.
   */
  PhotoContent keeping(PhotoContent earlier) {
    boolean lostAlignment = ghosts.isEmpty() && !earlier.ghosts.isEmpty();
    return lostAlignment
        ? new PhotoContent(
            drawings,
            markup,
            proposals,
            earlier.ghosts,
            gauge.scale().isPresent() ? gauge : earlier.gauge)
        : this;
  }
}
