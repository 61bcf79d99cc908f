package org.coralcensus.figures.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class FigureTest {
  private static Document parse(Figure figure) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)));
  }

  private static Figure scatter(String text, double[] x, double[] y) {
    return Figure.of(
        text,
        Axis.log(text),
        Axis.linear(text),
        new Layer.Points(text, Ink.BLUE, x, y),
        new Layer.Diagonal(""));
  }

  @Test
  void namesStayText() throws Exception {
    Document svg = parse(scatter("<script>&\"", new double[] {1}, new double[] {1}));
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo("<script>&\"");
  }

  @Property(seed = "1", tries = 40)
  void anyTextAndNumbersGiveWellFormedSvg(@ForAll String text, @ForAll double a, @ForAll double b)
      throws Exception {
    Figure figure =
        scatter(
            text, new double[] {a, b, Double.NaN}, new double[] {b, a, Double.POSITIVE_INFINITY});
    assertThat(parse(figure).getDocumentElement().getTagName()).isEqualTo("svg");
    assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
  }

  @Test
  void crowdsAreThinnedAndOutliersKept() {
    double[] x = new SplittableRandom(1).doubles(200_000, 1, 2).toArray();
    double[] y = new SplittableRandom(2).doubles(200_000).toArray();
    x[150_000] = 1000;
    y[150_000] = 100;
    String svg =
        Figure.of(
                "",
                Axis.log("").between(1, 1000),
                Axis.linear("").between(0, 100),
                new Layer.Points("", Ink.BLUE, x, y))
            .svg();
    assertThat(svg).hasSizeLessThan(20_000).contains(" 0" + Ink.BLUE.marker());
  }

  @Test
  void ticksAreRoundNumbers() {
    assertThat(Ruler.spanning(Axis.linear(""), DoubleStream.of(-0.1, 0.52), false).ticks())
        .extracting(Ruler.Tick::label)
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5");
    assertThat(Ruler.spanning(Axis.log(""), DoubleStream.of(0.5, 3000), false).ticks())
        .extracting(Ruler.Tick::label)
        .filteredOn(label -> !label.isEmpty())
        .containsExactly("1", "10", "100", "1000");
  }

  @Test
  void aPointLeadsToItsIdAndTheIdStaysText() throws Exception {
    var points = new Layer.Points("", Ink.BLUE, new double[] {Double.NaN, 1}, new double[] {1, 1});
    Document svg =
        parse(
            Figure.of(
                "",
                Axis.linear(""),
                Axis.linear(""),
                points.linkedTo("r.html", List.of("unseen", "a <b>&"))));

    assertThat(svg.getElementsByTagName("a").getLength()).isOne();
    assertThat(svg.getElementsByTagName("a").item(0).getTextContent()).isEqualTo("a <b>&");
    assertThat(svg.getElementsByTagName("a").item(0).getAttributes().item(0).getNodeValue())
        .isEqualTo("r.html#id=a+%3Cb%3E%26");
  }

  @Test
  void yearsHaveNoHalves() {
    assertThat(Ruler.spanning(Axis.whole(""), DoubleStream.of(2013, 2014), true).ticks())
        .extracting(Ruler.Tick::label)
        .containsExactly("2013", "2014");
  }

  @Test
  void noTwoFatesShareAColour() {
    assertThat(FateColour.values()).extracting(fate -> fate.ink().hex()).doesNotHaveDuplicates();
  }

  @Test
  void histogramLosesNoValue() {
    var bars =
        Layer.Bars.histogram("", Ink.BLUE, new double[] {0, 1, 2}, new double[] {-1, 0.5, 1, 2, 7});
    assertThat(bars.height()).containsExactly(2, 3);
  }
}
