package org.coralcensus.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.coralcensus.fixtures.reef.ReefPlan;
import org.coralcensus.fixtures.reef.SimulatedReef;
import org.coralcensus.fixtures.reef.TrueRates;
import org.coralcensus.imaging.InputException;
import org.coralcensus.imaging.geometry.ImageSize;
import org.coralcensus.study.demo.DemoStudy;

/**
 * Runs the common commands on a tiny study while the program is packed, so that Java can list the
 * classes that they load. The launchers archive those, which halves the time to start.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** The argument is a scratch folder. */
  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path study = Path.of(args[0], "study");
    String table = Path.of(args[0], "su", "inputs", "su-tracked.csv").toString();
    String out = Path.of(args[0], "model").toString();
    run("model", "example", "su", "--out", Path.of(args[0], "su").toString());
    run("model", "growth", table, "--bootstrap", "20", "--out", out);
    run("model", "ipm", table, "--bootstrap", "20", "--out", out);
    List<String> lines = Files.readAllLines(Path.of(table));
    Path plotted =
        Files.write(
            Path.of(args[0], "plotted.csv"),
            IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? "plot,period" : i % 4 + "," + i % 3) + "," + lines.get(i))
                .toList());
    String crossed = "size + (1|plot) + (1|period)";
    run(
        "model",
        "ipm",
        plotted.toString(),
        "--bootstrap",
        "20",
        "--out",
        out,
        "--growth-formula",
        crossed,
        "--survival-formula",
        crossed);
    try {
      DemoStudy.write(
          SimulatedReef.of(
              new ReefPlan(1, 1, 2, 14, new ImageSize(480, 360), -0.1, 5, TrueRates.DEFAULT)),
          study);
      run("run", study.toString(), "--no-cache");
    } catch (InputException builtForAnotherPlatform) {
      System.out.println(
          "Only the models' classes are listed. " + builtForAnotherPlatform.getMessage());
    }
  }

  private static void run(String... args) {
    var silent = new PrintWriter(Writer.nullWriter());
    Main.run(silent, silent, args);
  }
}
