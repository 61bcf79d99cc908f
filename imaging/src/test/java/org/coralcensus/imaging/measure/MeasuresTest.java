package org.coralcensus.imaging.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.coralcensus.imaging.geometry.Homography;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.imaging.scale.ScaleFit;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** Expected values are the formulas for discs and rectangles. */
class MeasuresTest {
  private static final Scale CM_PER_PX = Scale.ofMmPerPx(10);

  private static PixelRegion disc(double radius) {
    return new PixelRegion(
        PixelRegion.FACTORY.createPoint(new Coordinate(0.3, 0.1)).buffer(radius, 90));
  }

  /** The pixels whose centres lie inside, as ImageJ's wand would trace them. */
  private static PixelRegion staircase(double radius, int step) {
    List<PixelRegion> rows = new ArrayList<>();
    for (int y = -step * (int) (radius / step + 1); y < radius; y += step) {
      double half = Math.sqrt(Math.max(0, radius * radius - Math.pow(y + step / 2.0, 2)));
      rows.add(
          PixelRegion.box(
              step * Math.rint((0.3 - half) / step),
              y,
              step * Math.rint((0.3 + half) / step),
              y + step));
    }
    return PixelRegion.union(rows);
  }

  @Test
  void turnedRectangleKeepsItsCornersAndSides() {
    Measures m =
        Measures.of(
            PixelRegion.box(0, 0, 40, 30).map(Homography.similarity(1, 0.5, 0, 0)::apply),
            Lens.NONE,
            CM_PER_PX);
    assertThat(new double[] {m.areaCm2(), m.perimeterCm(), m.lengthCm(), m.widthCm()})
        .containsExactly(new double[] {1200, 140, 50, 30}, within(1e-9));
  }

  @Test
  void holeTakesAreaAndAddsPerimeter() {
    Measures m =
        Measures.of(
            PixelRegion.box(0, 0, 40, 40).minus(PixelRegion.box(10, 10, 20, 20)),
            Lens.NONE,
            CM_PER_PX);
    assertThat(new double[] {m.areaCm2(), m.perimeterCm()})
        .containsExactly(new double[] {1500, 200}, within(1e-9));
  }

  @Property(seed = "1", tries = 20)
  void staircaseAndSmoothDiscHaveTheSamePerimeter(
      @ForAll @DoubleRange(min = 12, max = 150) double radius) {
    assertThat(Measures.of(disc(radius), Lens.NONE, CM_PER_PX).perimeterCm())
        .isCloseTo(2 * Math.PI * radius, withinPercentage(0.1));
    assertThat(Measures.of(staircase(radius, 1), Lens.NONE, CM_PER_PX).perimeterCm())
        .isCloseTo(2 * Math.PI * radius, withinPercentage(1.2));
  }

  @Test
  void coarseStaircaseIsSmoothedAtItsOwnStep() {
    assertThat(Measures.of(staircase(200, 4), Lens.NONE, CM_PER_PX).circularity())
        .isCloseTo(1, within(0.02));
  }

  @Test
  void selfCrossingOutlineKeepsBothLobes() {
    assertThat(
            PixelRegion.inside(
                    List.of(new Pixel(0, 0), new Pixel(20, 10), new Pixel(20, 0), new Pixel(0, 10)))
                .area())
        .isCloseTo(100, within(1e-9));
  }

  @Test
  void errorOfTheScaleCountsTwiceInTheArea() {
    var scale = new Scale(Homography.IDENTITY, Scale.Method.LINE, 0.03, false);
    assertThat(Measures.of(PixelRegion.box(0, 0, 100, 100), Lens.NONE, scale).areaSeCm2())
        .isCloseTo(Math.hypot(600, 400 * 0.5), within(1e-6));
  }

  @Test
  void scaleLinesAreAveragedAndTheirDisagreementIsKept() {
    Markup markup =
        Markup.of(
            Stream.of("scale 10 cm", "scale 12 cm")
                .map(
                    name ->
                        new Drawing(
                            name,
                            name,
                            new Shape.Line(List.of(new Pixel(0, 0), new Pixel(600, 800)))))
                .toList(),
            Naming.DEFAULT);
    ScaleFit fit = ScaleFit.of(markup, Lens.NONE, new ImageSize(1000, 1000)).orElseThrow();
    assertThat(fit.scale().mmPerPxAt(new Pixel(5, 5))).isCloseTo(0.11, within(1e-12));
    assertThat(fit.disagreement()).isCloseTo(1 / 11.0, within(1e-12));
    assertThat(fit.scale().relativeError())
        .as("standard error of the mean of two")
        .isCloseTo(1 / 11.0, within(1e-9));
  }
}
