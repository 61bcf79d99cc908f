package org.coralcensus.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.coralcensus.demography.census.Outcome;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.estimate.Answer;
import org.coralcensus.demography.fit.Line;
import org.coralcensus.demography.ipm.Fecundity;
import org.coralcensus.demography.ipm.Growth;
import org.coralcensus.demography.ipm.Kernel;
import org.coralcensus.demography.vital.Normal;
import org.coralcensus.demography.vital.NormalGrowth;
import org.coralcensus.demography.vital.SizeScale;
import org.coralcensus.demography.vital.Survival;

/**
 * Colonies with known rates on log10 size: next = 0.4 + 0.8 z ± 0.2, survival logistic(0.5 + z),
 * and 0.002 recruits per unit size, of size 0.8 ± 0.2.
 */
public final class SimulatedCensus {
  public static final Kernel TRUTH =
      new Kernel(
          SizeScale.LOG10,
          new Growth.Linear(new NormalGrowth(new Line(0.4, 0.8), 0.2)),
          new Survival(new Line(0.5, 1)),
          new Fecundity(Optional.empty(), 0.002, Answer.known(new Normal(0.8, 0.2))));

  private SimulatedCensus() {}

  /** One interval, of one year. */
  public static List<Transition> of(int colonies, SplittableRandom random) {
    var rows = new ArrayList<Transition>();
    for (int i = 0; i < colonies; i++) {
      double z = random.nextGaussian(1.6, 0.4);
      rows.add(follow("c" + i, z, 1, random));
      // Exponential waiting times give a Poisson number of recruits.
      for (double t = random.nextExponential();
          t < 0.002 * Math.pow(10, z);
          t += random.nextExponential()) {
        rows.add(
            Transition.of(
                    "r" + rows.size(),
                    Double.NaN,
                    Math.pow(10, random.nextGaussian(0.8, 0.2)),
                    Outcome.RECRUIT)
                .during("", 1));
      }
    }
    return rows;
  }

  /** Grows year by year, at the risk that belongs to its first size. */
  public static Transition follow(String colony, double z, int years, SplittableRandom random) {
    double next = z;
    for (int year = 0; year < years; year++) {
      next = 0.4 + 0.8 * next + 0.2 * random.nextGaussian();
    }
    boolean lives = random.nextDouble() < Math.pow(TRUTH.survival().at(z), years);
    return Transition.of(
            colony,
            Math.pow(10, z),
            lives ? Math.pow(10, next) : Double.NaN,
            lives ? Outcome.SURVIVED : Outcome.DIED)
        .during("", years);
  }
}
