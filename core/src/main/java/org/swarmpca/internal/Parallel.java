package org.swarmpca.internal;

import edu.emory.mathcs.utils.ConcurrencyUtils;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Shares numbered tasks between the calling thread and helpers from Parallel Colt's pool. */
public final class Parallel {
  /** One task. No two run at once with the same {@code worker}, so it can index work space. */
  @FunctionalInterface
  public interface Task {
    void run(int index, int worker);
  }

  private final int count;
  private final Task task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  private Parallel(int count, Task task) {
    this.count = count;
    this.task = task;
  }

  /** The number of threads that a setting stands for: 0 is one for each core. */
  public static int threads(int setting) {
    return setting == 0 ? Runtime.getRuntime().availableProcessors() : setting;
  }

  /** Runs tasks 0 to {@code count} − 1 on up to {@code threads} threads, and waits for them all. */
  public static void forEach(int count, int threads, Task task) {
    if (count == 0) {
      return;
    }
    var batch = new Parallel(count, task);
    for (int worker = 1; worker < Math.min(threads, count); worker++) {
      int helper = worker;
      var unused = ConcurrencyUtils.submit(() -> batch.work(helper));
    }
    batch.work(0);
    // Waits for the tasks, not the helpers: on a busy machine one may not have started yet.
    batch.done.join();
    Throwable failure = batch.failure.get();
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw new CompletionException(failure);
    }
  }

  private void work(int worker) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          task.run(index, worker);
        }
      } catch (Throwable thrown) {
        failure.compareAndSet(null, thrown);
      }
      if (ended.incrementAndGet() == count) {
        done.complete(true);
      }
    }
  }
}
