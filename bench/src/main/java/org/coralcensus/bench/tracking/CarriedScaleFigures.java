package org.coralcensus.bench.tracking;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.coralcensus.fixtures.reef.SmallPlot;
import org.coralcensus.imaging.lens.Lens;
import org.coralcensus.imaging.markup.Markup;
import org.coralcensus.imaging.markup.Naming;
import org.coralcensus.imaging.measure.Measures;
import org.coralcensus.imaging.outline.Drawing;
import org.coralcensus.imaging.scale.Scale;
import org.coralcensus.tracking.census.Doubt;
import org.coralcensus.tracking.census.PlotCensus;
import org.coralcensus.tracking.plot.Plot;
import org.coralcensus.tracking.plot.Rules;
import org.coralcensus.tracking.plot.View;

/** Prints the errors of carried areas in simulated plots of 6 to 10 colonies. */
public final class CarriedScaleFigures {
  private static final int PLOTS = 500;

  private CarriedScaleFigures() {}

  public static void main(String[] args) {
    for (double tilt : new double[] {0, 3, 15}) {
      List<Double> errors = new ArrayList<>();
      int covered = 0;
      int refused = 0;
      int doubted = 0;
      for (int seed = 0; seed < PLOTS; seed++) {
        SmallPlot plot = SmallPlot.of(seed, 6 + seed % 5, tilt);
        PlotCensus census =
            PlotCensus.of(
                new Plot(
                    "Q",
                    false,
                    List.of(
                        view(2013, plot.earlier(), Optional.of(Scale.ofMmPerPx(1))),
                        view(2014, plot.later(), Optional.empty())),
                    List.of()),
                Rules.DEFAULT);
        List<Measures> measured = census.photos().get(1).measures();
        refused += measured.isEmpty() ? 1 : 0;
        doubted +=
            census.doubts().stream().anyMatch(doubt -> doubt.kind() == Doubt.Kind.SCALE_UNCERTAIN)
                ? 1
                : 0;
        for (int i = 0; i < measured.size(); i++) {
          double error = Math.abs(measured.get(i).areaCm2() - plot.laterAreasCm2().get(i));
          errors.add(100 * error / plot.laterAreasCm2().get(i));
          covered += error <= 2 * measured.get(i).areaSeCm2() ? 1 : 0;
        }
      }
      Collections.sort(errors);
      System.out.printf(
          Locale.ROOT,
          "Tilt up to %2.0f°: median error %.1f%%, 99%% within %.1f%%, worst %.1f%%; %.1f%% within two standard errors; of %d plots %d refused and %d doubted%n",
          tilt,
          errors.get(errors.size() / 2),
          errors.get(errors.size() * 99 / 100),
          errors.get(errors.size() - 1),
          100.0 * covered / errors.size(),
          PLOTS,
          refused,
          doubted);
    }
  }

  private static View view(int year, List<Drawing> drawings, Optional<Scale> scale) {
    return new View(
        year + ".jpg",
        String.valueOf(year),
        LocalDate.of(year, 1, 1),
        SmallPlot.SIZE,
        Lens.NONE,
        Markup.of(drawings, Naming.DEFAULT),
        scale,
        Optional.empty());
  }
}
