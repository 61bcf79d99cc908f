package org.coralcensus.bench.models;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/** The processor time of a crossed mixed model, as its rows and its levels grow tenfold. */
public final class MixedScaling {
  private MixedScaling() {}

  public static void main(String[] args) {
    var small = new SimulatedPlots(20, 5, 50, 1, false, 0, false);
    var clock = ManagementFactory.getThreadMXBean();
    for (SimulatedPlots reef :
        List.of(
            small,
            small.sized(20, 5, 500),
            small.sized(200, 5, 5),
            small.sized(200, 5, 50),
            small.sized(2000, 5, 5),
            small.sized(200, 50, 5))) {
      List<ScaledTransition> census =
          ScaledTransition.allOf(
              reef.census(new SplittableRandom(1)), SizeScale.LOG10, TimeStep.UNKNOWN);
      long best = Long.MAX_VALUE;
      for (int run = 0; run < 5; run++) {
        long start = clock.getCurrentThreadCpuTime();
        FormulaCoverage.fit(
            "size + (1|plot) + (1|period)", reef, census, new Bootstrap(0, new RandomTrials(1, 1)));
        best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
      }
      System.out.printf(
          Locale.ROOT,
          "%6d rows, %4d plots, %2d years: %5d ms%n",
          reef.plots() * reef.years() * reef.colonies(),
          reef.plots(),
          reef.years(),
          best / 1_000_000);
    }
  }
}
