package org.coralcensus.models.option;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.coralcensus.demography.census.TimeStep;
import org.coralcensus.demography.census.Transition;
import org.coralcensus.demography.census.Unit;
import org.coralcensus.demography.estimate.Bootstrap;
import org.coralcensus.demography.estimate.RandomTrials;

/**
 * How a census is stepped through time and resampled.
 *
 * @param stepYears the time step, if not to be taken from the table
 * @param ignoreIntervals every row counts as one step, however long it was
 */
public record Sampling(
    int replicates,
    int replicatesIfLarge,
    Unit unit,
    long seed,
    Optional<Double> stepYears,
    boolean ignoreIntervals) {
  public static final Flag SEED = Flag.of("seed", "N", "Seed of all random draws.").or("1");
  public static final Flag TIME_STEP =
      Flag.of("time-step", "YEARS", "Length of one step. By default, the table's usual interval.");
  private static final Flag BOOTSTRAP =
      Flag.of(
              "bootstrap",
              "N",
              "Replicates for intervals; 0 turns them off. Unless it is given, a group of over 10,000 rows gets 200.")
          .or("1000");
  private static final Flag RESAMPLE =
      Flag.of("resample", "colony|plot", "What the bootstrap draws.").or("colony");
  private static final Flag IGNORE_INTERVALS =
      Flag.toggle("ignore-intervals", "Count every row as one step, however long it was.");

  public static final List<Flag> FLAGS =
      List.of(BOOTSTRAP, RESAMPLE, SEED, TIME_STEP, IGNORE_INTERVALS);

  private static final int MOST_REPLICATES = 100_000;
  private static final int DEFAULT_IF_LARGE = 200;
  private static final long NANOS_BETWEEN_LINES = 2_000_000_000;

  public static Sampling from(Arguments given) {
    int replicates = given.whole(BOOTSTRAP, 0, MOST_REPLICATES);
    return new Sampling(
        replicates,
        given.has(BOOTSTRAP) ? replicates : DEFAULT_IF_LARGE,
        given.choice(RESAMPLE, Unit.class).orElseThrow(),
        seed(given),
        stepYears(given),
        given.isOn(IGNORE_INTERVALS));
  }

  public static long seed(Arguments given) {
    return given.whole(SEED, 0, Integer.MAX_VALUE);
  }

  public static Optional<Double> stepYears(Arguments given) {
    return given.number(TIME_STEP, 0.001, 1000);
  }

  public TimeStep stepFor(List<Transition> rows) {
    TimeStep step = stepYears.map(TimeStep::ofYears).orElseGet(() -> TimeStep.of(rows));
    return ignoreIntervals ? step.withoutRescaling() : step;
  }

  public Bootstrap bootstrap(Execution execution) {
    var told = new AtomicLong(System.nanoTime());
    return new Bootstrap(
        replicates,
        replicatesIfLarge,
        new RandomTrials(seed, execution.threads()),
        false,
        (done, all) -> {
          long last = told.get();
          long now = System.nanoTime();
          if (now - last > NANOS_BETWEEN_LINES && told.compareAndSet(last, now)) {
            execution.progress().accept("Resampled " + done + " of " + all);
          }
        });
  }
}
