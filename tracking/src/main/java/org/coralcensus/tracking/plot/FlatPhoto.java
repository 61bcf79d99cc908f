package org.coralcensus.tracking.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.scale.Scale;

/**
 * A view laid as flat as its own marks allow: lens removed, and tilt too where a frame gives it.
 * Flat photos are about as large as their photos, so tolerances in pixels keep their meaning.
 *
 * @param index the view's place in its plot
 * @param flatten from ideal pixels to the flat photo
 * @param colonies in ideal pixels, flagged where cut
 * @param limits the plot's own, in ideal pixels, where they are marked
 * @param surveyed in ideal pixels
 * @param visible on the flat photo
 * @param awaited on the flat photo, as in {@link View#awaited}
 */
public record FlatPhoto(
    int index,
    View view,
    Homography flatten,
    List<ColonyOutline> colonies,
    Optional<PixelRegion> limits,
    PixelRegion surveyed,
    Area visible,
    Area awaited) {
  public static FlatPhoto of(int index, View view) {
    var field = new FieldOfView(view);
    Homography flatten =
        view.scale()
            .filter(Scale::removesTilt)
            .map(
                scale ->
                    scale
                        .toCm()
                        .then(Homography.scaling(1 / scale.toCm().zoomAt(view.size().centre()))))
            .filter(
                map ->
                    corners(view).stream()
                        .allMatch(corner -> map.areaFactorAt(view.lens().undistort(corner)) > 0))
            .orElse(Homography.IDENTITY);
    return new FlatPhoto(
        index,
        view,
        flatten,
        view.markup().colonies().stream().map(field::seen).toList(),
        field.limits(),
        field.surveyed(),
        new Area(field.visible().map(flatten::apply)),
        new Area(view.lens().undistort(view.awaited()).map(flatten::apply)));
  }

  public Pixel fromStored(Pixel stored) {
    return flatten.apply(view.lens().undistort(stored));
  }

  public Pixel toStored(Pixel onFlat) {
    return view.lens().distort(flatten.inverse().apply(onFlat));
  }

  /** The length against which tolerances are set. */
  public double span() {
    return visible.region().isEmpty()
        ? view.size().diagonal()
        : Math.sqrt(2 * visible.region().area());
  }

  public Pixel centre() {
    return visible.region().isEmpty()
        ? fromStored(view.size().centre())
        : visible.region().centroid();
  }

  /** The centre and four points around it, at which maps are compared. */
  public List<Pixel> probes() {
    Pixel centre = centre();
    double step = span() / 4;
    return Stream.of(
            new Pixel(0, 0), new Pixel(-1, -1), new Pixel(1, -1), new Pixel(1, 1), new Pixel(-1, 1))
        .map(way -> new Pixel(centre.x() + step * way.x(), centre.y() + step * way.y()))
        .toList();
  }

  /** From the flat photo to centimetres, by the photo's own scale. */
  public Optional<Homography> toCm() {
    return view.scale().map(scale -> flatten.inverse().then(scale.toCm()));
  }

  public boolean outlined() {
    return view.markup().outlined();
  }

  private static List<Pixel> corners(View view) {
    return Arrays.stream(view.size().bounds().rings().get(0)).map(Pixel::of).toList();
  }
}
