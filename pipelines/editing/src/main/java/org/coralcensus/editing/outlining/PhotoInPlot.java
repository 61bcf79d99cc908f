package org.coralcensus.editing.outlining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.coralcensus.editing.edits.Gauge;
import org.coralcensus.editing.edits.PlotPair;
import org.coralcensus.editing.propose.Proposal;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.TrackedPlot;
import org.coralcensus.study.history.Crop;
import org.coralcensus.study.history.Crops;
import org.coralcensus.tracking.census.MeasuredPhoto;
import org.coralcensus.tracking.plot.View;

/**
 * What tracking knows of a photo that is being outlined.
 *
 * @param ghosts the outlines of the survey before, carried onto this photo
 */
public record PhotoInPlot(TrackedPlot plot, MeasuredPhoto photo, List<ColonyOutline> ghosts) {

  /**
   * One photo's side of a proposal.
   *
   * @param outline in that photo's stored pixels; empty where there is none
   */
  public record Side(
      PhotoRow row, ImageSize size, Crop crop, PixelRegion outline, Optional<Measures> measures) {}

  /** Empty if the photo could not be read. */
  public static Optional<PhotoInPlot> of(TrackedPlot plot, PhotoRow row) {
    return plot.census().photos().stream()
        .filter(
            photo ->
                plot.photoOf(photo.flatPhoto()).row().equals(row)
                    && !plot.photoOf(photo.flatPhoto()).hasFailed())
        .findFirst()
        .map(photo -> new PhotoInPlot(plot, photo, PlotPair.ghosts(plot, photo.flatPhoto())));
  }

  /** A photo with only its first few outlines may fail to align. What was known stays meanwhile. */
  public PhotoInPlot or(PhotoInPlot earlier) {
    return ghosts.isEmpty() && !earlier.ghosts.isEmpty() ? earlier : this;
  }

  /** A scale mark that tracking has not seen yet counts at once. */
  public Gauge gauge(Markup now) {
    View view = photo.flatPhoto().view();
    boolean remarked =
        now.hasScale()
            && !now.marks().equals(view.markup().marks())
            && plot.photoOf(photo.flatPhoto()).row().mmPerPx().isEmpty();
    return remarked ? Gauge.of(now, view.lens(), view.size()) : Gauge.of(photo);
  }

  /** The same ground in the photo that a proposal came from, if that is known, and in this one. */
  public List<Side> sidesOf(Proposal proposal) {
    PixelRegion place = PhotoContent.placeOf(proposal);
    Optional<MeasuredPhoto> source = sourceOf(proposal);
    PixelRegion before =
        source
            .filter(any -> proposal.isCarried())
            .map(from -> outlineIn(from, proposal))
            .orElse(PixelRegion.EMPTY);
    List<Crops.Subject> subjects =
        new ArrayList<>(List.of(new Crops.Subject(photo.flatPhoto().index(), place)));
    source
        .filter(any -> !before.isEmpty())
        .ifPresent(from -> subjects.add(new Crops.Subject(from.flatPhoto().index(), before)));
    var crops = new Crops(plot.census(), subjects);
    return Stream.concat(
            source.flatMap(from -> side(from, crops, before)).stream(),
            side(photo, crops, PhotoContent.regionOf(proposal.drawing())).stream())
        .toList();
  }

  private Optional<Side> side(MeasuredPhoto of, Crops crops, PixelRegion outline) {
    return crops
        .from(of.flatPhoto().index())
        .map(
            crop ->
                new Side(
                    plot.photoOf(of.flatPhoto()).row(),
                    of.flatPhoto().view().size(),
                    crop,
                    outline,
                    Gauge.of(of).measure(outline)));
  }

  /** The photo that it names; or else the nearest outlined one, the earlier first. */
  private Optional<MeasuredPhoto> sourceOf(Proposal proposal) {
    int here = photo.flatPhoto().index();
    return plot.census().photos().stream()
        .filter(other -> other.flatPhoto().index() != here)
        .filter(
            other ->
                proposal
                    .fromPhoto()
                    .map(other.flatPhoto().view().photo()::equals)
                    .orElse(other.flatPhoto().outlined()))
        .min(
            Comparator.comparing((MeasuredPhoto other) -> other.flatPhoto().index() > here)
                .thenComparingInt(other -> Math.abs(other.flatPhoto().index() - here)));
  }

  private PixelRegion outlineIn(MeasuredPhoto from, Proposal proposal) {
    List<ColonyOutline> outlines = from.flatPhoto().view().markup().colonies();
    Optional<UnaryOperator<Pixel>> back =
        plot.census().layout().carry(photo.flatPhoto(), from.flatPhoto());
    return outlines.stream()
        .filter(outline -> proposal.fromOutline().equals(Optional.of(outline.id())))
        .map(ColonyOutline::region)
        .findFirst()
        .or(() -> back.flatMap(carry -> proposal.fromShape().map(shape -> shape.map(carry))))
        .or(
            () ->
                back.map(PhotoContent.placeOf(proposal)::map)
                    .flatMap(
                        place ->
                            outlines.stream()
                                .map(ColonyOutline::region)
                                .filter(region -> Reshaping.likeness(region, place) > 0)
                                .max(
                                    Comparator.comparingDouble(
                                        region -> Reshaping.likeness(region, place)))))
        .orElse(PixelRegion.EMPTY);
  }
}
