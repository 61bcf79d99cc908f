package org.coralcensus.imaging.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.geometry.PixelRegion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawingFileTest {
  private static final String SQUARE =
      "{'type':'Polygon','coordinates':[[[0,0],[4,0],[4,4],[0,4],[0,0]]]}";

  @TempDir Path folder;

  private Path saved(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }

  private static double area(Drawing drawing) {
    return ((Shape.Area) drawing.shape()).region().area();
  }

  @Provide
  Arbitrary<List<Drawing>> drawings() {
    Arbitrary<Double> place =
        Arbitraries.integers().between(-400, 40_000).map(quarters -> quarters / 4.0);
    Arbitrary<String> text =
        Arbitraries.strings().withChars("aZ09 #!=:<>\\\"\n\té珊.").ofMaxLength(10);
    Arbitrary<Shape> shapes =
        Combinators.combine(place, place, Arbitraries.integers().between(0, 5))
            .as(DrawingFileTest::shape);
    return Combinators.combine(
            Arbitraries.strings().withChars("ab1 #é").ofMaxLength(5),
            text,
            shapes,
            Arbitraries.maps(
                    text.map(key -> "k" + key.replace('\n', ' ')),
                    text.filter(value -> !value.isEmpty()))
                .ofMaxSize(3))
        .as(
            (id, name, shape, properties) ->
                new Drawing("c" + id + "x", name.strip(), shape, properties))
        .list()
        .uniqueElements(Drawing::id)
        .ofMaxSize(5);
  }

  private static Shape shape(double x, double y, int kind) {
    List<Pixel> corners =
        List.of(
            new Pixel(x, y),
            new Pixel(x + 30, y),
            new Pixel(x + 20.5, y + 10),
            new Pixel(x, y + 40));
    PixelRegion ring =
        PixelRegion.box(x, y, x + 30, y + 30).minus(PixelRegion.box(x + 5, y + 5, x + 25, y + 25));
    return switch (kind) {
      case 0 -> Shape.Area.polygon(corners);
      case 1 ->
          Shape.Area.of(
              PixelRegion.union(List.of(ring, PixelRegion.box(x + 10, y + 10, x + 15, y + 15))));
      case 2 -> new Shape.Line(corners.subList(0, 2));
      case 3 -> new Shape.Line(corners);
      case 4 -> new Shape.Points(corners.subList(0, 1));
      default -> new Shape.Points(corners);
    };
  }

  @Property(seed = "5", tries = 60)
  void whatIsWrittenReadsBackAndWritesTheSameBytes(
      @ForAll("drawings") List<Drawing> drawings, @ForAll boolean zip) throws IOException {
    Path file = Files.createTempFile("drawings", zip ? ".zip" : ".geojson");
    DrawingFile.write(file, drawings);
    byte[] first = Files.readAllBytes(file);
    List<Drawing> read = DrawingFile.read(file).drawings();
    DrawingFile.write(file, drawings);
    assertThat(file).hasBinaryContent(first);
    Files.delete(file);

    assertThat(read)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> a.geometry().equalsTopo(b.geometry()), PixelRegion.class)
        .isEqualTo(drawings);
  }

  @Property(seed = "7", tries = 40)
  void marksAreTheLinesAndPointsThatWereWritten(
      @ForAll("drawings") List<Drawing> drawings, @ForAll boolean zip) throws IOException {
    Path file = Files.createTempFile("marks", zip ? ".zip" : ".geojson");
    DrawingFile.write(file, drawings);
    List<Drawing> marks = DrawingFile.linesAndPoints(file);
    Files.delete(file);

    assertThat(marks)
        .isEqualTo(drawings.stream().filter(one -> !(one.shape() instanceof Shape.Area)).toList());
  }

  @Property(seed = "6", tries = 40)
  void fileCutAnywhereNeverGivesAPart(
      @ForAll("drawings") List<Drawing> drawings,
      @ForAll boolean zip,
      @ForAll @DoubleRange(max = 0.99) double kept)
      throws IOException {
    Path file = Files.createTempFile("cut", zip ? ".zip" : ".geojson");
    DrawingFile.write(file, drawings);
    Files.write(
        file, Arrays.copyOf(Files.readAllBytes(file), (int) (kept * (Files.size(file) - 1))));
    assertThatThrownBy(() -> DrawingFile.read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(file.toString());
    Files.delete(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void geoJsonFromOtherProgramsIsRead(String encoding) throws IOException {
    String text =
        "[{'id':7,'geometry':"
            + SQUARE
            + ",'properties':{'classification':{'name':'Porités'}}},{'geometry':null}]";
    DrawingSet set =
        DrawingFile.read(
            Files.writeString(
                folder.resolve("a.GeoJSON"), text.replace('\'', '"'), Charset.forName(encoding)));
    assertThat(set.drawings())
        .extracting(Drawing::id, Drawing::name, DrawingFileTest::area)
        .containsExactly(tuple("7", "Porités", 16.0));
    assertThat(set.skipped()).containsExactly(new DrawingSet.Skipped("2", "it has no geometry"));
  }

  @Test
  void badCoordinateNamesItsOutline() throws IOException {
    Path file =
        saved("a.geojson", "{'id':'c9','geometry':" + SQUARE.replace("[4,4]", "[4,NaN]") + "}");
    assertThatThrownBy(() -> DrawingFile.read(file))
        .hasMessageContainingAll("outline c9", "not a number");
  }

  @Test
  void deepJsonIsRefused() {
    assertThatThrownBy(() -> DrawingFile.read(saved("a.geojson", "[".repeat(100_000))))
        .hasMessageContaining("64 levels deep");
  }

  @Test
  void longListIsRefusedBeforeItIsStored() {
    assertThatThrownBy(
            () -> DrawingFile.read(saved("a.geojson", "[" + "1,".repeat(1_000_001) + "1]")))
        .hasMessageContaining("list over the limit");
  }

  @Test
  void scribbleIsRefusedBeforeItIsRepaired() throws IOException {
    var random = new Random(3);
    Path file =
        saved(
            "a.txt",
            Stream.generate(() -> random.nextInt(5000) + " " + random.nextInt(5000))
                .limit(5000)
                .collect(Collectors.joining("\n")));
    assertThatThrownBy(() -> DrawingFile.read(file)).hasMessageContaining("crosses itself");
  }

  @Test
  void tooManyVerticesAreRefused() {
    assertThatThrownBy(() -> DrawingFile.read(saved("a.txt", "1 2\n".repeat(1_000_001))))
        .hasMessageContaining("100,000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0\t0\r\n4.5\t0\r\n4.5\t2\r\n0\t2",
        "X,Y\r0,0\r4.5,0\r4.5,2\r0,2\r",
        "0;0\n4,5;0\n\n4,5;2\n0;2",
        "0 0\n4,5 0\n4,5 2\n0 2",
        " ,X,Y,Value\n1,0,0,9\n2,4.5,0,9\n3,4.5,2,9\n4,0,2,9"
      })
  void xyCoordinatesInAnySpelling(String text) throws IOException {
    assertThat(area(DrawingFile.read(saved("a.txt", text)).drawings().get(0))).isEqualTo(9);
  }

  /** Madin's analysis script gives these sides. */
  @ParameterizedTest
  @CsvSource({
    "16,plate 10 cm",
    "9,plate 7.5 cm",
    "4,plate 5 cm",
    "1,plate 2.5 cm",
    "circle,scale 9.8 cm"
  })
  void madinsSquaresGiveThePlatesSide(String squares, String mark) throws IOException {
    saved("a.lm", "0\t0\n9\t0\n9\t9\n0\t9\n");
    saved("a.sq", squares + "\n");
    assertThat(DrawingFile.read(saved("a.ol", "0\t0\n4\t0\n4\t4\n")).drawings())
        .extracting(Drawing::name)
        .containsExactly("", mark);
  }

  @Test
  void outlinesAreFoundBesideAPhotoInAnyCaseAndRivalsAreAnError() throws IOException {
    Path photo = saved("Q1.JPG", "");
    saved("._Q1.zip", "");
    saved("Q10.zip", "");
    assertThat(DrawingFile.beside(photo)).isEmpty();
    Path set = saved("q1_roiset.ZIP", "");
    assertThat(DrawingFile.beside(photo)).contains(set);
    saved("Q1.geojson", "");
    assertThatThrownBy(() -> DrawingFile.beside(photo))
        .hasMessageContaining("q1_roiset.ZIP and Q1.geojson");
  }
}
