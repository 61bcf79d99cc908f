package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.geometry.Pixel;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.imaging.outline.Shape;
import org.coralcensus.study.demo.DemoStudy;
import org.coralcensus.study.folder.DrawnPhoto;
import org.coralcensus.study.folder.PhotoRow;
import org.coralcensus.study.folder.ProposalFile;
import org.coralcensus.study.folder.Study;
import org.coralcensus.tables.results.FileTrees;
import org.coralcensus.tables.results.Sha256;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built plugin in a real ImageJ, beside the built command. */
class PluginIT {
  @TempDir static Path scratch;
  private static ImageJFolder imagej;
  private static Path original;

  @BeforeAll
  static void install() throws Exception {
    imagej = ImageJFolder.install(Files.createDirectories(scratch.resolve("Fiji app")));
    original = scratch.resolve("original");
    DemoStudy.write(
        SimulatedReef.of(
            new ReefPlan(3, 1, 3, 14, new ImageSize(640, 480), -0.12, 8, TrueRates.DEFAULT)),
        original);
  }

  @Test
  void theBuildAndTheCommandPackTheSamePlugin() {
    Path built = Path.of("../fiji/target/Coral_Census.jar");

    assertThat(Sha256.of(imagej.plugin())).isEqualTo(Sha256.of(built));
  }

  @Test
  void headlessMacroWritesTheBytesOfTheCommandLine() throws Exception {
    Path byCommand = copy("by command");
    Path byMacro = copy("by [the] macro");
    imagej.commandLine("run", byCommand.toString());
    imagej.commandLine(
        "model",
        "growth",
        byCommand + "/results/transitions.csv",
        "--bootstrap",
        "20",
        "--out",
        byCommand + "/model-growth");

    String printed =
        imagej.headless(
            """
            run("Run Coral Census", "study=[STUDY]");
            run("Fit Growth Model", "table=[STUDY] bootstrap=20");
            newImage("blank", "8-bit black", 200, 100, 1);
            makeLine(0, 10, 100, 10);
            Roi.setName("scale 50 cm");
            Overlay.addSelection;
            makeRectangle(20, 20, 40, 30);
            run("Measure Colonies");
            print("area " + getResult("area_cm2", 0));
            run("Run Coral Census", "stduy=x");
            print("went on");
            """
                .replace("STUDY", byMacro.toString()),
            "-Duser.language=tr",
            "-Duser.country=TR");

    assertThat(SmallStudy.hashes(byMacro.resolve("results")))
        .as(printed)
        .containsKey("report.html")
        .isEqualTo(SmallStudy.hashes(byCommand.resolve("results")));
    assertThat(SmallStudy.hashes(byMacro.resolve("model-growth")))
        .containsKey("summary.csv")
        .isEqualTo(SmallStudy.hashes(byCommand.resolve("model-growth")));
    // 40 by 30 pixels of half a centimetre.
    assertThat(printed).contains("area 300", "Did you mean `study`?").doesNotContain("went on");
  }

  @Test
  void java8IsToldWhatToInstall() throws Exception {
    try (var jar = new ZipFile(imagej.plugin().toFile());
        InputStream entry =
            jar.getInputStream(jar.getEntry("org/coralcensus/fiji/entry/Entry.class"))) {
      assertThat(ByteBuffer.wrap(entry.readAllBytes()).getShort(6))
          .as("Java 8's class format")
          .isEqualTo((short) 52);
    }
    assertThat(
            imagej.headless(
                """
        call("java.lang.System.setProperty", "java.specification.version", "1.8");
        run("Run Coral Census", "study=x");
        """))
        .contains("needs Java 17 or newer", "runs on Java 8", "https://fiji.sc");
  }

  @Test
  void drawAcceptCorrectAndRunWithoutLeavingImageJ() throws Exception {
    Path folder = copy("on screen");
    imagej.commandLine("run", folder.toString());
    Study study = Study.open(folder);
    List<PhotoRow> rows = study.plots().get(0).rows();
    Map<String, String> survivor =
        SmallStudy.rows(folder, "transitions").stream()
            .filter(
                row ->
                    row.get("date").equals(rows.get(0).date().toString())
                        && row.get("fate").equals("growth"))
            .max(Comparator.comparingDouble(row -> Double.parseDouble(row.get("area_cm2"))))
            .orElseThrow();
    Pixel inside = insideOf(survivor.get("colony"), study, rows.get(0));
    Path last = study.outlinesOf(rows.get(2)).orElseThrow();
    Files.delete(last);
    imagej.headless("run('Propose Outlines', 'study=[" + folder + "]');");
    int proposed = ProposalFile.of(study, rows.get(2)).pending().size();

    String printed =
        underXvfb(
            folder.toString(),
            "640",
            "480",
            Double.toString(inside.x()),
            Double.toString(inside.y()));

    assertThat(printed)
        .contains(
            "shown: " + survivor.get("colony") + " " + survivor.get("date") + " death",
            "run(\"Run Coral Census\", \"study=[" + folder + "]\");");
    assertThat(Files.readString(folder.resolve("decisions.csv")))
        .contains("unlink," + rows.get(0).photo());
    assertThat(DrawingFile.read(last).drawings())
        .extracting(Drawing::source)
        .containsExactly(Drawing.MANUAL, ProposalFile.ACCEPTED);
    assertThat(
            ((Shape.Area) DrawingFile.read(last).drawings().get(0).shape())
                .region()
                .centroid()
                .distanceTo(new Pixel(310, 210)))
        .isLessThan(2);
    assertThat(ProposalFile.of(study, rows.get(2)).pending()).hasSize(proposed - 2);
  }

  private static Pixel insideOf(String colony, Study study, PhotoRow photo) {
    String id =
        SmallStudy.rows(study.folder(), "outlines").stream()
            .filter(
                row -> row.get("colony").equals(colony) && row.get("photo").equals(photo.name()))
            .findFirst()
            .orElseThrow()
            .get("outline");
    Drawing outline =
        DrawnPhoto.read(study, photo).drawings().stream()
            .filter(one -> one.id().equals(id))
            .findFirst()
            .orElseThrow();
    return Pixel.of(
        ((Shape.Area) outline.shape()).region().geometry().getInteriorPoint().getCoordinate());
  }

  private static String underXvfb(String... arguments) throws Exception {
    Programs.assumeInstalled("Xvfb");
    Process server =
        new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader number = server.inputReader()) {
      return imagej.onDisplay(":" + number.readLine(), Walkthrough.class, arguments);
    } finally {
      server.destroy();
    }
  }

  private static Path copy(String name) throws IOException {
    Path folder = scratch.resolve(name);
    for (String file : FileTrees.list(original)) {
      AtomicFile.write(folder.resolve(file), Files.readAllBytes(original.resolve(file)));
    }
    return folder;
  }
}
