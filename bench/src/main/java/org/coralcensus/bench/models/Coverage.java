package org.coralcensus.bench.models;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Period;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.classes.CensusCalendar;
import org.coralcensus.demography.classes.CountedModel;
import org.coralcensus.demography.classes.Openness;
import org.coralcensus.demography.classes.Parentage;
import org.coralcensus.demography.classes.RegressionRecipe;
import org.coralcensus.demography.classes.SizeClasses;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.Clusters;
import org.coralcensus.demography.estimate.ConfidenceInterval;
import org.coralcensus.demography.estimate.Estimate;
import org.coralcensus.demography.estimate.RandomTrials;
import org.coralcensus.demography.estimate.Replicates;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.growth.Increment;
import org.coralcensus.demography.growth.RadialGrowth;
import org.coralcensus.demography.ipm.Eviction;
import org.coralcensus.demography.ipm.IpmFit;
import org.coralcensus.demography.ipm.KernelRecipe;
import org.coralcensus.demography.ipm.Mesh;
import org.coralcensus.demography.matrix.Eigen;
import org.coralcensus.demography.matrix.Scenario;
import org.coralcensus.demography.vital.ScaledTransition;
import org.coralcensus.demography.vital.SizeScale;

/**
 * How often the models' 95% intervals hold the truth, on simulated censuses. Colonies are followed
 * for two years, and each grows faster or slower for life. The truth is the same model fitted to
 * 200,000 colonies.
 *
 * <p>The argument is the number of censuses.
 */
public class Coverage {
  private static final int REPLICATES = 200;
  private static final SizeClasses CLASSES =
      new SizeClasses(new double[] {0, 20, 60, Double.POSITIVE_INFINITY});
  private static final SizeClasses HALF_DECADES =
      new SizeClasses(DoubleStream.of(0.5, 1, 1.5, 2, 2.5, 3).map(SizeScale.LOG10::undo).toArray());

  /** The plots differ in survival and growth if they are the unit. */
  private record Design(int plots, int coloniesPerPlot, Unit unit) {}

  public static void main(String[] args) {
    int censuses = args.length > 0 ? Integer.parseInt(args[0]) : 300;
    for (Design design :
        List.of(
            new Design(1, 30, Unit.COLONY),
            new Design(1, 120, Unit.COLONY),
            new Design(6, 20, Unit.PLOT))) {
      Map<String, Estimate> truth =
          fit(
              census(new Design(10_000, 20, design.unit()), new SplittableRandom(0)),
              design.unit(),
              0,
              0);
      List<Map<String, Estimate>> fits =
          new RandomTrials(1, Runtime.getRuntime().availableProcessors())
              .run(
                  censuses,
                  random ->
                      fit(census(design, random), design.unit(), REPLICATES, random.nextLong()));
      System.out.println(design);
      truth.forEach(
          (name, value) -> {
            List<ConfidenceInterval> intervals =
                fits.stream()
                    .filter(fit -> fit.containsKey(name))
                    .flatMap(fit -> fit.get(name).interval().value().stream())
                    .toList();
            long held =
                intervals.stream()
                    .filter(interval -> interval.contains(value.value().get()))
                    .count();
            System.out.printf(
                Locale.ROOT,
                "  %-20s %5.1f%% of %d%n",
                name,
                100.0 * held / intervals.size(),
                intervals.size());
          });
    }
  }

  private static List<Transition> census(Design design, SplittableRandom random) {
    var rows = new ArrayList<Transition>();
    for (int plot = 0; plot < design.plots(); plot++) {
      double luck = design.unit() == Unit.PLOT ? random.nextGaussian() : 0;
      for (int colony = 0; colony < design.coloniesPerPlot(); colony++) {
        follow("p" + plot, "c" + colony, luck, random, rows);
      }
    }
    return rows;
  }

  private static void follow(
      String plot, String colony, double luck, SplittableRandom random, List<Transition> rows) {
    double z = random.nextGaussian(1.6, 0.4);
    double vigour = 0.1 * random.nextGaussian() + 0.04 * luck;
    boolean lives = true;
    for (int year = 0; year < 2 && lives; year++) {
      double size = Math.pow(10, z);
      for (double t = random.nextExponential(); t < 0.002 * size; t += random.nextExponential()) {
        rows.add(
            Transition.of(
                    "r" + rows.size(),
                    Double.NaN,
                    Math.pow(10, random.nextGaussian(0.8, 0.2)),
                    Outcome.RECRUIT)
                .inPlot(plot));
      }
      lives = random.nextDouble() < Logistic.chance(0.2 + z + 0.4 * luck);
      z = 0.4 + 0.8 * z + vigour + 0.15 * random.nextGaussian();
      rows.add(
          Transition.of(
                  colony,
                  size,
                  lives ? Math.pow(10, z) : Double.NaN,
                  lives ? Outcome.SURVIVED : Outcome.DIED)
              .inPlot(plot));
    }
  }

  private static Map<String, Estimate> fit(
      List<Transition> rows, Unit unit, int replicates, long seed) {
    var bootstrap = new Bootstrap(replicates, new RandomTrials(seed, 1));
    var found = new LinkedHashMap<String, Estimate>();
    List<Increment> increments = Increment.allOf(rows, TimeStep.UNKNOWN);
    var radial =
        bootstrap.run(
            unit.gather(increments, Increment::row),
            RadialGrowth.fit(increments, 0.975),
            (drawn, random) -> RadialGrowth.fit(drawn, 0.975));
    Estimate potential = RadialGrowth.potentialWithInterval(increments, 0.975, radial);
    found.put("potential growth", potential);
    found.put("its slope", radial.cautious(one -> one.bySize().get().slope()));
    found.put("share kept", RadialGrowth.keptWithInterval(increments, potential, radial));

    Answer.of(
            () ->
                new CountedModel(
                        CensusCalendar.pooled(Period.allOf(rows), TimeStep.UNKNOWN),
                        CLASSES,
                        Parentage.standard(3),
                        Scenario.AS_OBSERVED)
                    .resample(
                        unit,
                        bootstrap,
                        one -> Eigen.lambdaOf(one.seasons(Openness.CLOSED).annual().matrix())))
        .ifDefined(counted -> found.put("lambda, counts", counted.positive(lambda -> lambda)));

    List<ScaledTransition> census = ScaledTransition.allOf(rows, SizeScale.LOG10, TimeStep.UNKNOWN);
    Clusters<ScaledTransition> clusters = unit.gather(census, ScaledTransition::row);
    var regression =
        new RegressionRecipe(
            HALF_DECADES,
            HALF_DECADES.logMidpoints(rows),
            1,
            Optional.empty(),
            List.of(),
            Scenario.AS_OBSERVED);
    found.put(
        "lambda, regression",
        regression
            .resample(regression.fit(census), clusters, bootstrap)
            .positive(RegressionRecipe.Fit::lambda));

    var recipe = KernelRecipe.plain(SizeScale.LOG10);
    var solver = new IpmFit.Solver(new Mesh(0, 3.5, 30), Eviction.TAILS, Scenario.AS_OBSERVED);
    Replicates<IpmFit> ipm =
        solver.quick(recipe.fit(census)).resample(recipe, solver, List.of(clusters), bootstrap);
    found.put("lambda, IPM", ipm.positive(IpmFit::lambda));
    found.put("99th percentile", ipm.positive(one -> one.sizes().get().q99Interpolated()));
    return found;
  }
}
