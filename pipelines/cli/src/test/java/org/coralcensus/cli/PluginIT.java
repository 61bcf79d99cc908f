package org.coralcensus.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.coralcensus.editing.outlining.Reshaping;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.imaging.files.AtomicFile;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.imaging.markup.ColonyOutline;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.outline.DrawingFile;
import org.coralcensus.study.demo.DemoStudy;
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
  void aTwoYearStudyIsDoneWithMouseAndKeys() throws Exception {
    UnoutlinedStudy reef = UnoutlinedStudy.write(scratch.resolve("on screen"));
    Path folder = reef.folder();
    Map<String, String> photos = SmallStudy.hashes(folder);

    String printed = underXvfb(reef.arguments());

    assertThat(SmallStudy.hashes(folder)).containsAllEntriesOf(photos);
    List<ColonyOutline> saved =
        Markup.of(DrawingFile.read(folder.resolve("2019/Q1.zip")).drawings(), Naming.DEFAULT)
            .colonies();
    assertThat(saved)
        .hasSameSizeAs(reef.colonies())
        .extracting(ColonyOutline::taxon)
        .containsOnly("Porites");
    assertThat(reef.colonies())
        .allSatisfy(
            truth ->
                assertThat(saved)
                    .anyMatch(
                        outline -> Reshaping.likeness(outline.region(), truth.region()) > 0.7));
    Matcher picked = Pattern.compile("picked: .* (Q1-2019-\\d+) (\\w+)").matcher(printed);
    assertThat(picked.find()).as(printed).isTrue();
    assertThat(printed)
        .containsPattern("at once: .*working out the fate")
        .contains(
            "run(\"Record Census Decision\"",
            "run(\"Fit Integral Projection Model\", \"table=[" + folder + "] by=[none]\");");
    // The model was asked for straight after the decision, so it must have run the census itself.
    assertThat(SmallStudy.rows(folder, "transitions"))
        .extracting(row -> row.get("colony"), row -> row.get("date"), row -> row.get("fate"))
        .contains(tuple(picked.group(1), "2019-06-15", "death"));
    assertThat(folder.resolve("model-ipm/report.html")).exists();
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
