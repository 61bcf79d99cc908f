package org.coralcensus.tracking.census;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.align.CarriedScales;
import org.coralcensus.tracking.align.PhotoScale;
import org.coralcensus.tracking.align.PlotLayout;
import org.coralcensus.tracking.plot.FlatPhoto;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * One view, measured with the best scale that its plot offers.
 *
 * @param measures one for each of the flat photo's colonies; none without a scale
 * @param toPlotCm from this photo's centimetres to the plot's own
 * @param surveyed in ideal pixels: the ground that cover is a share of
 * @param coverPercent needs no scale, but outlines
 * @param flags those that apply to every size in the photo
 */
public record MeasuredPhoto(
    FlatPhoto flatPhoto,
    Optional<PhotoScale> localScale,
    List<Measures> measures,
    Homography toPlotCm,
    PixelRegion surveyed,
    OptionalDouble coverPercent,
    List<Crowding.Clash> clashes,
    List<String> flags) {
  static final String SCALE_IN_DOUBT = "scale_in_doubt";

  /** Scales that differ by this share in length differ by a fifth in area, which swamps growth. */
  static final double GROSS_DISAGREEMENT = 0.1;

  static MeasuredPhoto of(FlatPhoto flatPhoto, PlotLayout layout) {
    Optional<PhotoScale> local = CarriedScales.of(flatPhoto, layout);
    Optional<Scale> scale = local.map(PhotoScale::scale);
    List<Measures> measures =
        local
            .map(
                s ->
                    flatPhoto.view().markup().colonies().parallelStream()
                        .map(colony -> s.measure(colony.region(), flatPhoto.view().lens()))
                        .toList())
            .orElse(List.of());
    Homography toPlotCm =
        scale
            .flatMap(
                own ->
                    layout.flatPhotos().stream()
                        .filter(
                            first ->
                                layout.group(first) == layout.group(flatPhoto)
                                    && first.toCm().isPresent())
                        .findFirst()
                        .map(
                            first ->
                                own.toCm()
                                    .inverse()
                                    .then(flatPhoto.flatten())
                                    .then(layout.between(flatPhoto, first))
                                    .then(first.toCm().orElseThrow())))
            .orElse(Homography.IDENTITY);
    boolean inDoubt =
        layout.edges().stream()
            .anyMatch(
                edge ->
                    edge.later().index() == flatPhoto.index()
                        && ScaleCheck.of(edge, layout)
                            .filter(
                                check -> check.share() > GROSS_DISAGREEMENT && check.significant())
                            .isPresent());
    PixelRegion surveyed = surveyed(flatPhoto, layout);
    List<Crowding.Clash> clashes = Crowding.clashes(flatPhoto);
    OptionalDouble cover =
        !flatPhoto.outlined() || surveyed.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                coverPercent(
                    Crowding.merged(flatPhoto, clashes),
                    surveyed,
                    scale.map(Scale::toCm).orElse(Homography.IDENTITY)));
    return new MeasuredPhoto(
        flatPhoto,
        local,
        measures,
        toPlotCm,
        surveyed,
        cover,
        clashes,
        inDoubt ? List.of(SCALE_IN_DOUBT) : List.of());
  }

  /** A year without the frame borrows it, or its cover would be a share of other ground. */
  private static PixelRegion surveyed(FlatPhoto flatPhoto, PlotLayout layout) {
    return layout.flatPhotos().stream()
        .filter(
            other ->
                flatPhoto.limits().isEmpty()
                    && other.limits().isPresent()
                    && layout.group(other) == layout.group(flatPhoto))
        .min(Comparator.comparingInt(other -> layout.path(other, flatPhoto).size()))
        .map(
            donor ->
                donor
                    .limits()
                    .orElseThrow()
                    .map(
                        donor
                                .flatten()
                                .then(layout.between(donor, flatPhoto))
                                .then(flatPhoto.flatten().inverse())
                            ::apply))
        .map(flatPhoto.surveyed()::intersection)
        .orElse(flatPhoto.surveyed());
  }

  public Optional<Scale> scale() {
    return localScale.map(PhotoScale::scale);
  }

  public OptionalDouble surveyedAreaCm2() {
    return scale().stream().mapToDouble(s -> surveyed.map(s.toCm()::apply).area()).findFirst();
  }

  private static double coverPercent(
      List<PixelRegion> colonies, PixelRegion surveyed, Homography level) {
    var ground = PreparedGeometryFactory.prepare(surveyed.geometry());
    double covered =
        colonies.stream()
            .map(
                region ->
                    ground.contains(PixelRegion.FACTORY.toGeometry(region.bounds()))
                        ? region
                        : region.intersection(surveyed))
            .mapToDouble(region -> region.map(level::apply).area())
            .sum();
    return 100 * covered / surveyed.map(level::apply).area();
  }
}
