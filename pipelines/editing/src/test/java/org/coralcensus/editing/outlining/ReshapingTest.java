package org.coralcensus.editing.outlining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.junit.jupiter.api.Test;

/** The expected areas are those of rectangles, triangles and discs. */
class ReshapingTest {
  private static final PixelRegion SQUARE = PixelRegion.box(0, 0, 100, 100);

  @Test
  void aStrokeOutsideAddsABulge() {
    assertThat(Reshaping.redrawn(SQUARE, stroke(20, 30, 20, -10, 60, -10, 60, 30)).area())
        .isCloseTo(10_400, within(1.0));
  }

  @Test
  void aStrokeInsideDropsTheSmallerSide() {
    assertThat(Reshaping.redrawn(SQUARE, stroke(-20, 40, 40, -20)).area())
        .isCloseTo(9_800, within(1.0));
  }

  @Test
  void aStrokeThatStopsShortOfTheEdgeIsJoinedToIt() {
    assertThat(Reshaping.redrawn(SQUARE, stroke(20, 2, 20, 10, 60, 10, 60, 2)).area())
        .isCloseTo(9_600, within(1.0));
  }

  @Test
  void redrawingTheEdgeLeavesAHoleAloneAndCanMendIt() {
    PixelRegion ring = SQUARE.minus(PixelRegion.box(40, 40, 60, 60));

    assertThat(Reshaping.redrawn(ring, stroke(-20, 40, 40, -20)).area())
        .isCloseTo(9_400, within(1.0));
    assertThat(Reshaping.redrawn(ring, stroke(25, 45, 75, 45)).area())
        .isCloseTo(9_700, within(1.0));
  }

  @Test
  void aCorrectingClickKeepsADeadPatchThatTheEngineWouldFill() {
    PixelRegion ring = SQUARE.minus(PixelRegion.box(40, 40, 60, 60));

    assertThat(
            Reshaping.changedAt(ring, PixelRegion.box(10, 0, 120, 100), new Pixel(110, 50), true)
                .area())
        .isCloseTo(11_600, within(5.0));
    assertThat(
            Reshaping.changedAt(ring, PixelRegion.box(10, 0, 120, 100), new Pixel(5, 50), false)
                .area())
        .isCloseTo(8_600, within(5.0));
  }

  @Test
  void aCutThatDoesNotGoThroughPartsNothing() {
    assertThat(Reshaping.cut(SQUARE, stroke(30, -10, 30, 50))).hasSize(1);
  }

  @Property(seed = "1", tries = 30)
  void cuttingAndMergingKeepTheArea(
      @ForAll @DoubleRange(min = 5, max = 95) double top,
      @ForAll @DoubleRange(min = 5, max = 95) double bottom) {
    List<PixelRegion> pieces = Reshaping.cut(SQUARE, stroke(top, -1, bottom, 101));

    assertThat(pieces).hasSize(2);
    assertThat(pieces.get(0).area() + pieces.get(1).area()).isCloseTo(10_000, within(1e-6));
    assertThat(Reshaping.merged(pieces).patches()).hasSize(1);
    assertThat(Reshaping.merged(pieces).area()).isCloseTo(10_000, within(10.0));
  }

  @Test
  void partsThatLieApartStayPatches() {
    PixelRegion both = Reshaping.merged(List.of(SQUARE, PixelRegion.box(150, 0, 200, 50)));

    assertThat(both.patches()).hasSize(2);
    assertThat(both.area()).isEqualTo(12_500);
  }

  static List<Pixel> stroke(double... xy) {
    return IntStream.range(0, xy.length / 2)
        .mapToObj(i -> new Pixel(xy[2 * i], xy[2 * i + 1]))
        .toList();
  }
}
