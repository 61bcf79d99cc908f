package org.coralcensus.demography.ipm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.coralcensus.demography.api.Colonies;
import org.coralcensus.demography.api.IntegralProjection;
import org.coralcensus.demography.estimate.Sample;
import org.coralcensus.demography.fit.Logistic;
import org.coralcensus.demography.vital.SizeScale;
import org.junit.jupiter.api.Test;

/** Holds the kernel against patches that live, grow, split and recruit one by one, with no mesh. */
class FissionTest {
  private static final int PATCHES = 20_000;
  private static final double RECRUITS_PER_SIZE = 0.001;

  /** Sizes in log10. Empty if it dies. */
  private static double[] fate(double z, SplittableRandom random) {
    if (random.nextDouble() > Logistic.chance(z)) {
      return new double[0];
    }
    if (random.nextDouble() > Logistic.chance(-3 + z)) {
      return new double[] {random.nextGaussian(0.5 + 0.75 * z, 0.2)};
    }
    return DoubleStream.generate(() -> random.nextGaussian(0.1 + 0.6 * z, 0.3))
        .limit(2 + poisson(Math.exp(-1.5 + 0.7 * z), random))
        .toArray();
  }

  private static DoubleStream recruits(double z, SplittableRandom random) {
    return DoubleStream.generate(() -> random.nextGaussian(0.6, 0.2))
        .limit(poisson(RECRUITS_PER_SIZE * Math.pow(10, z), random));
  }

  private static int poisson(double mean, SplittableRandom random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  /**
   * The growth of the number of patches, once the sizes have settled. They are thinned after each
   * step.
   */
  private static double simulatedLambda(SplittableRandom random) {
    double[] patches = DoubleStream.generate(() -> 1.5).limit(PATCHES).toArray();
    double logGrowth = 0;
    for (int step = -20; step < 30; step++) {
      double[] next =
          Arrays.stream(patches)
              .flatMap(
                  z -> DoubleStream.concat(Arrays.stream(fate(z, random)), recruits(z, random)))
              .toArray();
      logGrowth += step < 0 ? 0 : Math.log((double) next.length / PATCHES) / 30;
      patches = random.ints(PATCHES, 0, next.length).mapToDouble(i -> next[i]).toArray();
    }
    return Math.exp(logGrowth);
  }

  /** The census's sampling error in λ is about 0.004, and the simulation's 0.001. */
  @Test
  void theKernelFittedToOneCensusGrowsAsThePatchesDo() {
    var random = new SplittableRandom(1);
    var sizes = new ArrayList<Double>();
    var pieces = new ArrayList<double[]>();
    for (int i = 0; i < 3 * PATCHES; i++) {
      double z = random.nextGaussian(1.4, 0.5);
      sizes.add(Math.pow(10, z));
      pieces.add(Arrays.stream(fate(z, random)).map(SizeScale.LOG10::undo).toArray());
      recruits(z, random)
          .forEach(
              recruit -> {
                sizes.add(0.0);
                pieces.add(new double[] {Math.pow(10, recruit)});
              });
    }
    IntegralProjection model =
        Colonies.of(Sample.column(sizes, size -> size), Sample.column(pieces, Sample::sum))
            .withPieces(pieces.toArray(double[][]::new))
            .ipm()
            .range(-1.5, 4);
    double truth = simulatedLambda(random);

    assertThat(model.fission().fit().kernel().lambda()).isCloseTo(truth, within(0.01));
    assertThat(model.fit().kernel().lambda()).as("counting colonies").isLessThan(truth - 0.05);
  }
}
