package org.swarmpca.internal.read.cell;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the next batch of rows on a second thread while the caller works on this one. Rows and
 * faults arrive in the file's order, so no result depends on how the threads interleave.
 */
public final class PrefetchingCursor implements RowSource.Cursor {
  private static final int BATCH_CHARACTERS = 1 << 18;

  /** Rows, and the fault that came after them if there was one. */
  private record Batch(Queue<Row> rows, boolean last, @Nullable RuntimeException fault) {}

  private final RowSource.Cursor source;
  // Its thread starts with the second batch, so a small file never has one.
  private final ExecutorService fetcher =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "swarmpca-reader"));
  private Batch batch = new Batch(new ArrayDeque<>(), false, null);
  private @Nullable CompletableFuture<Batch> coming;

  public PrefetchingCursor(RowSource.Cursor source) {
    this.source = source;
  }

  @Override
  public @Nullable Row next() {
    if (batch.rows().isEmpty() && !batch.last()) {
      batch = coming == null ? fetch() : await(coming);
      coming = batch.last() ? null : CompletableFuture.supplyAsync(this::fetch, fetcher);
    }
    RuntimeException fault = batch.fault();
    if (fault != null && batch.rows().isEmpty()) {
      throw fault;
    }
    return batch.rows().poll();
  }

  private Batch fetch() {
    Queue<Row> rows = new ArrayDeque<>();
    try {
      for (int characters = 0; characters < BATCH_CHARACTERS; ) {
        Row row = source.next();
        if (row == null) {
          return new Batch(rows, true, null);
        }
        rows.add(row);
        characters += row.length();
      }
      return new Batch(rows, false, null);
    } catch (RuntimeException e) {
      return new Batch(rows, true, e);
    }
  }

  private static Batch await(CompletableFuture<Batch> batch) {
    try {
      return batch.join();
    } catch (CompletionException e) {
      // Callers must see a lack of memory for what it is.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    fetcher.shutdown();
    if (coming != null) {
      // The source must be idle before it closes; a failure there was reported or is unwanted.
      coming.exceptionally(failure -> batch).join();
    }
    source.close();
  }
}
