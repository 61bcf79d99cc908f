package org.coralcensus.imaging.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.List;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  private static final Shape SQUARE =
      Shape.Area.polygon(
          List.of(new Pixel(0, 0), new Pixel(90, 0), new Pixel(90, 90), new Pixel(0, 90)));
  private static final Shape LINE = new Shape.Line(List.of(new Pixel(0, 0), new Pixel(90, 0)));

  private static Markup read(Naming naming, Shape shape, String... names) {
    return Markup.of(
        Arrays.stream(names).map(name -> new Drawing(name, name, shape)).toList(), naming);
  }

  private static Markup read(Shape shape, String... names) {
    return read(Naming.DEFAULT, shape, names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scale 25 cm",
        "SCALE25CM",
        " Scale_250_mm",
        "scale 0.25 m-2",
        "scale 25,0 cm",
        "scale: 25 cm"
      })
  void scaleIsFreeInCaseSpacingAndUnit(String name) {
    assertThat(read(LINE, name).marks()).containsExactly(new Mark.ScaleLine(LINE.vertices(), 25));
  }

  @ParameterizedTest
  @ValueSource(strings = {"frame 50x25 cm", "Frame 0.5 X 0.25 m", "frame 500 mm × 25 cm-1"})
  void frameHasTwoSides(String name) {
    assertThat(read(SQUARE, name).marks())
        .containsExactly(new Mark.KnownRectangle(SQUARE.vertices(), 50, 25, true, Drawing.MANUAL));
  }

  @Test
  void cornersMayBeClickedInAnyOrder() {
    var bowTie =
        new Shape.Points(
            List.of(new Pixel(90, 90), new Pixel(0, 0), new Pixel(0, 90), new Pixel(90, 0)));
    assertThat(read(bowTie, "plate 10 cm").marks(Mark.KnownRectangle.class).get(0).corners())
        .isEqualTo(SQUARE.vertices());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      emptyValue = "",
      textBlock =
          """
      Porites            | Porites     | '' | ''
      Porites-12         | Porites     | '' | ''
      Porites #12-1      | Porites     | 12 | ''
      '#12 !Angled-1'    | coral       | 12 | angled
      0412-0733          | coral       | '' | ''
      ''                 | coral       | '' | ''
      PLAT               | PLAT        | '' | ''
      Plate coral        | Plate coral | '' | ''
      """)
  void colonyNameGivesTaxonTagAndFlags(String name, String taxon, String tag, String flags) {
    assertThat(read(SQUARE, name).colonies())
        .extracting(ColonyOutline::taxon, ColonyOutline::tag, c -> String.join(";", c.flags()))
        .containsExactly(tuple(taxon, tag, flags));
  }

  @Test
  void numberedSeriesOfTagsStaysApart() {
    assertThat(read(SQUARE, "#A-1", "#A-2", "#B", "#B-1").colonies())
        .extracting(ColonyOutline::tag)
        .containsExactly("A-1", "A-2", "B", "B");
  }

  @Test
  void numbersBecomeTagsOnRequest() {
    assertThat(read(new Naming("coral", true), SQUARE, "7", "7-1", "0412-0733").colonies())
        .extracting(ColonyOutline::tag)
        .containsExactly("7", "7", "0412-0733");
  }

  @ParameterizedTest
  @CsvSource({
    "scael 10cm, scale 10cm",
    "plat 10 cm, plate 10 cm",
    "farme 50x50 cm, frame 50x50 cm",
    "hiden, hidden",
    "plto, plot",
    "emtpy, empty",
    "landmrak A, landmark A"
  })
  void mistypedMarkIsReportedWithTheNearestName(String typed, String meant) {
    for (Shape shape : List.of(SQUARE, LINE)) {
      Markup markup = read(shape, typed);
      assertThat(markup.colonies()).isEmpty();
      assertThat(markup.misnamed())
          .singleElement()
          .extracting(Misnamed::remedy)
          .asString()
          .contains("`" + meant + "`");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"scale 25", "scale", "scale 0 cm", "scale 1,000 mm", "scale 10 in", "Porites"})
  void lineWithoutClearLengthIsReported(String name) {
    assertThat(read(LINE, name).misnamed()).hasSize(1);
  }

  @Test
  void photoIsOutlinedOnlyWithColoniesOrEmpty() {
    assertThat(read(SQUARE, "frame 1 m").outlined()).isFalse();
    assertThat(read(LINE, "Empty").outlined()).isTrue();
  }
}
