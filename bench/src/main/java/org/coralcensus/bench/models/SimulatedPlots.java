package org.coralcensus.bench.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.coralcensus.demography.census.Measurement;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.TransitionDetails;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.regression.SinhArcsinh;

/**
 * A census with known rates on log10 size. Each plot is stocked afresh in each year.
 *
 * @param luck scales how much plots and years differ: at 1, by an sd of 0.5 in survival's logit,
 *     0.05 in growth, and 30% in recruitment
 * @param skewed whether growth has a long tail of shrinkage, and less scatter at large sizes
 * @param error the sd of each measured z
 * @param splits whether patches split
 */
record SimulatedPlots(
    int plots, int years, int colonies, double luck, boolean skewed, double error, boolean splits) {
  SimulatedPlots sized(int otherPlots, int otherYears, int otherColonies) {
    return new SimulatedPlots(otherPlots, otherYears, otherColonies, luck, skewed, error, splits);
  }

  List<Transition> census(SplittableRandom random) {
    var rows = new ArrayList<Transition>();
    List<double[]> byYear = Stream.generate(() -> effects(random)).limit(years).toList();
    for (int plot = 0; plot < plots; plot++) {
      double[] own = effects(random);
      for (int year = 0; year < years; year++) {
        double[] effects = own.clone();
        Sample.addScaled(effects, byYear.get(year), years > 1 ? 1 : 0);
        for (int colony = 0; colony < colonies; colony++) {
          follow("p" + plot, "y" + year, effects, random, rows);
        }
      }
    }
    return rows;
  }

  private double[] effects(SplittableRandom random) {
    return DoubleStream.of(0.5, 0.05, 0.3).map(sd -> luck * sd * random.nextGaussian()).toArray();
  }

  private void follow(
      String plot, String year, double[] effects, SplittableRandom random, List<Transition> rows) {
    double z = random.nextGaussian(1.6, 0.4);
    int depth = random.nextInt(5, 16);
    double mean = 0.5 + 0.8 * z - 0.01 * depth + effects[1];
    DoubleStream next =
        DoubleStream.of(
            (skewed
                    ? new SinhArcsinh(mean, 0.3 * Math.exp(-0.3 * z), -0.3, 0.8)
                    : SinhArcsinh.normal(mean, 0.18))
                .atScore(random.nextGaussian()));
    if (splits && random.nextDouble() < Logistic.chance(z - 3)) {
      next =
          DoubleStream.generate(() -> random.nextGaussian(0.1 + 0.6 * z, 0.3))
              .limit(2 + poisson(Math.exp(0.7 * z - 1.5), random));
    }
    boolean lives = random.nextDouble() < Logistic.chance(0.2 + z + effects[0]);
    BiConsumer<List<Double>, List<Double>> add =
        (start, end) ->
            rows.add(
                Transition.of(
                        "c" + rows.size(),
                        total(start),
                        total(end),
                        start.isEmpty()
                            ? Outcome.RECRUIT
                            : end.isEmpty() ? Outcome.DIED : Outcome.SURVIVED)
                    .inPlot(plot)
                    .during(year, 1)
                    .with(
                        new TransitionDetails(
                            Map.of("depth", Integer.toString(depth)),
                            new Measurement(start, List.of(), false),
                            new Measurement(end, List.of(), false),
                            false,
                            false)));
    add.accept(measured(DoubleStream.of(z), random), lives ? measured(next, random) : List.of());
    for (int left = poisson(0.002 * Math.pow(10, z) * Math.exp(effects[2]), random);
        left > 0;
        left--) {
      add.accept(List.of(), measured(DoubleStream.of(random.nextGaussian(0.8, 0.25)), random));
    }
  }

  private List<Double> measured(DoubleStream z, SplittableRandom random) {
    return z.mapToObj(value -> Math.pow(10, value + error * random.nextGaussian())).toList();
  }

  private static double total(List<Double> patches) {
    return patches.isEmpty() ? Double.NaN : Sample.sum(Sample.column(patches, size -> size));
  }

  private static int poisson(double mean, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
