package org.coralcensus.editing.outlining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.folder.ProposalFile;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * What is drawn on one photo at one moment.
 *
 * @param proposals those that wait: the carried, then those that look dead, then the new, and of
 *     each the surest first
 * @param selected the ids of drawings and proposals
 */
public record PhotoContent(
    List<Drawing> drawings, Markup markup, List<Drawing> proposals, List<String> selected) {
  /**
   * Two tracings of one colony overlap by about 0.9, and close neighbours by far less than this.
   */
  static final double SAME_COLONY = 0.6;

  public List<Drawing> all() {
    return Stream.concat(proposals.stream(), drawings.stream()).toList();
  }

  public List<Drawing> selection() {
    return all().stream().filter(this::isSelected).toList();
  }

  public boolean isSelected(Drawing drawing) {
    return selected.contains(drawing.id());
  }

  public boolean isProposal(Drawing drawing) {
    return proposals.stream().anyMatch(proposal -> proposal.id().equals(drawing.id()));
  }

  /** The proposal that is up for a verdict. */
  public Optional<Proposal> proposalInHand() {
    return proposals.stream().filter(this::isSelected).findFirst().map(Proposal::new);
  }

  /** Saved colonies, and proposals that have an outline. */
  public List<Drawing> outlines() {
    return Stream.concat(proposals.stream().filter(ProposalFile::isColony), colonies().stream())
        .toList();
  }

  public List<Drawing> colonies() {
    Set<String> ids = markup.colonies().stream().map(ColonyOutline::id).collect(Collectors.toSet());
    return drawings.stream().filter(drawing -> ids.contains(drawing.id())).toList();
  }

  /** The smallest outline under a point; or else a mark whose line passes within reach of it. */
  public Optional<Drawing> at(Pixel point, double reachPx) {
    Geometry spot = PixelRegion.FACTORY.createPoint(point.coordinate());
    return outlines().stream()
        .filter(outline -> regionOf(outline).geometry().intersects(spot))
        .min(Comparator.comparingDouble(outline -> regionOf(outline).area()))
        .or(
            () -> {
              Set<String> colonies =
                  outlines().stream().map(Drawing::id).collect(Collectors.toSet());
              return all().stream()
                  .filter(
                      other ->
                          !colonies.contains(other.id())
                              && linesOf(other.shape()).isWithinDistance(spot, reachPx))
                  .findFirst();
            });
  }

  /** The saved colony that an area outlines a second time. */
  public Optional<Drawing> twinOf(PixelRegion area) {
    return colonies().stream().filter(colony -> areTwins(regionOf(colony), area)).findFirst();
  }

  /** The ids of colonies that an earlier one in the file already outlines. */
  public Set<String> duplicates() {
    var earlier = new Quadtree();
    Set<String> ids = new TreeSet<>();
    for (ColonyOutline colony : markup.colonies()) {
      List<?> near = earlier.query(colony.region().bounds());
      if (near.stream().anyMatch(other -> areTwins((PixelRegion) other, colony.region()))) {
        ids.add(colony.id());
      }
      earlier.insert(colony.region().bounds(), colony.region());
    }
    return ids;
  }

  /** Empty for lines and points. */
  public static PixelRegion regionOf(Drawing drawing) {
    return drawing.shape() instanceof Shape.Area area ? area.region() : PixelRegion.EMPTY;
  }

  /** The ground that a proposal is about, also if it says that the colony is gone. */
  public static PixelRegion placeOf(Proposal proposal) {
    Drawing drawing = proposal.drawing();
    String radius = drawing.properties().getOrDefault(ProposalFile.RADIUS_PX, "");
    return ProposalFile.isColony(drawing)
        ? regionOf(drawing)
        : proposal
            .fromShape()
            .orElseGet(
                () ->
                    Reshaping.swept(
                        drawing.shape().vertices(),
                        radius.matches("[1-9]\\d{0,5}") ? Integer.parseInt(radius) : 10));
  }

  PhotoContent selecting(List<String> ids) {
    return new PhotoContent(drawings, markup, proposals, List.copyOf(ids));
  }

  private static boolean areTwins(PixelRegion one, PixelRegion other) {
    return one.bounds().intersection(other.bounds()).getArea()
            > SAME_COLONY * Math.max(one.area(), other.area())
        && Reshaping.likeness(one, other) > SAME_COLONY;
  }

  private static Geometry linesOf(Shape shape) {
    Coordinate[] points =
        shape.vertices().stream().map(Pixel::coordinate).toArray(Coordinate[]::new);
    return shape instanceof Shape.Area area
        ? area.region().geometry().getBoundary()
        : shape instanceof Shape.Line && points.length > 1
            ? PixelRegion.FACTORY.createLineString(points)
            : PixelRegion.FACTORY.createMultiPointFromCoords(points);
  }
}
