package org.coralcensus.study.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A fixed number of threads. Parallel streams inside a job stay on them, so threads that run out of
 * plots help with the photos of the last.
 */
final class Workers implements AutoCloseable {
  private final ForkJoinPool pool;
  private volatile boolean stopped;

  Workers(int threads) {
    // The pool must be free to add a spare thread when all wait, or nested streams can deadlock.
    pool = new ForkJoinPool(threads);
  }

  /** Interrupting the caller cancels the job, with a {@link CancellationException}. */
  <T> T call(Supplier<T> job) {
    var result = CompletableFuture.supplyAsync(job, pool);
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled");
    } catch (ExecutionException e) {
      throw unwrapped(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Starts no more items at once than there are threads, which keeps memory flat. */
  <T, R> List<R> map(List<T> items, Function<T, R> work) {
    var next = new AtomicInteger();
    var results = new AtomicReferenceArray<R>(items.size());
    Runnable loop =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            checkpoint();
            results.set(i, work.apply(items.get(i)));
          }
        };
    return call(
        () -> {
          ForkJoinTask.invokeAll(
              IntStream.range(0, pool.getParallelism())
                  .mapToObj(thread -> ForkJoinTask.adapt(loop))
                  .toList());
          return IntStream.range(0, items.size()).mapToObj(results::get).toList();
        });
  }

  /** Ends the calling job if the run is over. */
  void checkpoint() {
    if (stopped) {
      throw new CancellationException("Cancelled");
    }
  }

  /** Waits for jobs to notice, so that none writes after the run has let go of its folder. */
  @Override
  public void close() {
    stopped = true;
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Fork-join hands on a copy of an exception from another thread, with the original as its cause.
   */
  private static RuntimeException unwrapped(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }
}
