package org.coralcensus.editing.edits;

import java.util.Optional;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.coralcensus.tables.grid.Numbers;
import org.coralcensus.tracking.census.MeasuredPhoto;

/** Measures outlines in one photo, as a run would. Without a scale it gives no numbers. */
public record Gauge(Lens lens, Optional<Scale> scale, ImageSize size) {
  /** By the photo's own marks. */
  public static Gauge of(Markup markup, Lens lens, ImageSize size) {
    return new Gauge(lens, ScaleFit.of(markup, lens, size).map(ScaleFit::scale), size);
  }

  /** By the best scale that the photo's plot offers. */
  public static Gauge of(MeasuredPhoto photo) {
    return new Gauge(
        photo.flatPhoto().view().lens(), photo.scale(), photo.flatPhoto().view().size());
  }

  public Optional<Measures> measure(PixelRegion stored) {
    return scale.filter(any -> !stored.isEmpty()).map(known -> Measures.of(stored, lens, known));
  }

  /** The area alone, which is quick enough to follow the pointer. */
  public Optional<Double> areaCm2(PixelRegion stored) {
    return scale
        .filter(any -> !stored.isEmpty())
        .map(known -> lens.undistort(stored).map(known.toCm()::apply).area());
  }

  /** As in "0.62 mm per pixel (frame)". */
  public String describe() {
    return scale
        .map(
            known ->
                Numbers.significant(known.mmPerPxAt(lens.undistort(size.centre())), 3)
                    + " mm per pixel ("
                    + known.method().label().replace('_', ' ')
                    + ")")
        .orElse("No scale yet");
  }
}
