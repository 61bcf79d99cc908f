package org.coralcensus.tracking.align;

import java.util.function.ToDoubleFunction;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.scale.Scale;

/**
 * A photo's scale, whose error may depend on the place: a carried one is worst far from its ties.
 *
 * @param scale with the error at the photo's centre
 * @param errorAt the standard error of lengths near an ideal pixel, as a share of them
 */
public record PhotoScale(Scale scale, ToDoubleFunction<Pixel> errorAt) {
  static PhotoScale even(Scale scale) {
    return new PhotoScale(scale, anywhere -> scale.relativeError());
  }

  public Measures measure(PixelRegion stored, Lens lens) {
    double error = errorAt.applyAsDouble(lens.undistort(stored.centroid()));
    return Measures.of(
        stored, lens, new Scale(scale.toCm(), scale.method(), error, scale.removesTilt()));
  }
}
