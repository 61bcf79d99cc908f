package org.coralcensus.demography.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs random trials side by side. Each has its own generator, fixed by the seed and its number, so
 * the results are the same for any number of threads.
 */
public record RandomTrials(long seed, int threads) {
  /** Throws {@link CancellationException} once the calling thread is interrupted. */
  public <R> List<R> run(int count, Function<SplittableRandom, R> trial) {
    var seeds = new SplittableRandom(seed);
    long[] seedOf = new long[count];
    Arrays.setAll(seedOf, i -> seeds.nextLong());
    return sideBySide(count, threads, i -> trial.apply(new SplittableRandom(seedOf[i])));
  }

  /** Runs numbered tasks that draw nothing, and returns their results in order. */
  public static <R> List<R> sideBySide(int count, int threads, IntFunction<R> task) {
    var results = new AtomicReferenceArray<R>(count);
    var next = new AtomicInteger();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              stopIfInterrupted();
              results.set(i, task.apply(i));
            }
          } finally {
            next.set(count);
          }
        };
    var helpers = new ArrayList<CompletableFuture<Void>>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      helpers.add(
          CompletableFuture.runAsync(work, job -> new Thread(job, "coralcensus-trials").start()));
    }
    work.run();
    helpers.forEach(CompletableFuture::join);
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("The model was cancelled.");
    }
  }
}
