package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlineCommandTest {
  private static final double DISC_PX = Math.PI * 30 * 30;
  private final StringWriter said = new StringWriter();
  @TempDir Path folder;

  @BeforeEach
  void paintThreeDiscs() throws IOException {
    var image = new BufferedImage(400, 200, BufferedImage.TYPE_INT_RGB);
    var brush = image.createGraphics();
    brush.setColor(new Color(190, 150, 80));
    IntStream.of(40, 170, 300).forEach(x -> brush.fillOval(x, 70, 60, 60));
    ImageIO.write(image, "png", folder.resolve("Q1.png").toFile());
  }

  @Test
  void eachOutlineKeepsItsPromptsIdAndOneBadPromptCostsOnlyItself() throws IOException {
    Files.writeString(
        folder.resolve("in.geojson"),
        """
        {"type": "FeatureCollection", "features": [
         {"id": "box", "properties": {"name": "Porites"}, "geometry": {"type": "Polygon",
          "coordinates": [[[40,70],[100,70],[100,130],[40,130],[40,70]]]}},
         {"id": "loop", "geometry": {"type": "LineString",
          "coordinates": [[200,62],[232,75],[236,115],[202,138],[166,120],[166,78]]}},
         {"id": "click", "geometry": {"type": "Point", "coordinates": [330,100]}},
         {"id": "no", "properties": {"name": "outside"},
          "geometry": {"type": "Point", "coordinates": [380,100]}},
         {"id": "lost", "geometry": {"type": "Point", "coordinates": [900,100]}}]}
        """);
    assertThat(outline("out.geojson")).isEqualTo(Main.PARTLY_DONE);
    List<ColonyOutline> colonies =
        Markup.of(DrawingFile.read(folder.resolve("out.geojson")).drawings(), Naming.DEFAULT)
            .colonies();
    assertThat(colonies)
        .extracting(ColonyOutline::id, ColonyOutline::taxon)
        .containsExactly(tuple("box", "Porites"), tuple("loop", "coral"), tuple("click", "coral"));
    assertThat(colonies)
        .allSatisfy(
            colony -> assertThat(colony.region().area()).isCloseTo(DISC_PX, withinPercentage(12)));
    assertThat(said.toString()).contains("Prompt lost");
    assertThat(outline("in.geojson")).isEqualTo(Main.FAILED);
  }

  @Test
  void aLabelImageBecomesAStudy() throws IOException {
    Path mask = Files.copy(folder.resolve("Q1.png"), folder.resolve("Q1_labels.png"));
    Path out = folder.resolve("study");
    assertThat(
            run(
                "import",
                "labels",
                mask,
                "--photos",
                folder,
                "--name",
                "#BE9650=Porites",
                "--out",
                out))
        .isZero();

    assertThat(said.toString()).contains("3 outlines");
    try (Stream<Path> files = Files.walk(out.resolve("outlines"))) {
      assertThat(
              DrawingFile.read(files.filter(Files::isRegularFile).findFirst().orElseThrow())
                  .drawings())
          .extracting(Drawing::name)
          .containsOnly("Porites");
    }
  }

  @Test
  void aMistypedEngineOrPlotIsNamed() throws IOException {
    Files.writeString(folder.resolve("photos.csv"), "photo,plot,date\nQ1.png,Q1,2020-06-15\n");
    assertThat(run("propose", folder, "--engine", "samm")).isEqualTo(Main.FAILED);
    assertThat(run("propose", folder, "--engine", "builtin", "--plot", "Q9"))
        .isEqualTo(Main.FAILED);
    assertThat(said.toString()).contains("no engine `samm`", "no plot `Q9`");
  }

  private int outline(String out) {
    return run(
        "outline",
        folder.resolve("Q1.png"),
        "--engine",
        "builtin",
        "--prompts",
        folder.resolve("in.geojson"),
        "--out",
        folder.resolve(out));
  }

  private int run(Object... args) {
    return Main.run(
        new PrintWriter(said),
        new PrintWriter(said),
        Arrays.stream(args).map(Object::toString).toArray(String[]::new));
  }
}
