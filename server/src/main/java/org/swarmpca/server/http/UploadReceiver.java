package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.file.OpenOptions;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.store.Store;

/** Receives files and reads them, a few at a time so that memory and disk stay bounded. */
final class UploadReceiver {
  private static final int MOST_AT_ONCE = 64;

  /** What to make of a received file, on a worker thread. */
  @FunctionalInterface
  interface Reader<T> {
    T read(Path file) throws IOException;
  }

  private final Vertx vertx;
  private final Store store;
  private final WorkerExecutor readers;
  private int underWay;

  UploadReceiver(Vertx vertx, Store store) {
    this.vertx = vertx;
    this.store = store;
    readers = vertx.createSharedWorkerExecutor("swarmpca-intake", 2, 1, TimeUnit.HOURS);
  }

  <T> Future<T> blocking(Callable<T> work) {
    return readers.executeBlocking(work, false);
  }

  /** Streams the request's body to a file and reads it. */
  <T> Future<T> receive(RoutingContext context, Reader<T> reader) {
    long largest = store.limits().uploadBytes();
    String tooLarge =
        "The file is over "
            + (largest >> 20)
            + " MB. Analyse it with the fit command, which has no such limit.";
    context.request().pause();
    return withFile(
            file ->
                vertx
                    .fileSystem()
                    .open(file.toString(), new OpenOptions().setWrite(true))
                    .compose(out -> Bodies.save(context.request(), largest, tooLarge, out))
                    .compose(saved -> blocking(() -> reader.read(file))))
        .andThen(
            (done, failure) -> {
              if (failure != null) {
                context.request().resume();
              }
            });
  }

  /** Lends a temporary file, which is removed afterwards unless the store has taken it over. */
  private <T> Future<T> withFile(Function<Path, Future<T>> use) {
    if (underWay >= MOST_AT_ONCE) {
      return Future.failedFuture(
          new HttpException(
              429, MOST_AT_ONCE + " files are on their way already. Try again shortly."));
    }
    underWay++;
    return vertx
        .executeBlocking(store.uploads()::newFile, false)
        .compose(
            file ->
                use.apply(file)
                    .eventually(
                        () -> vertx.executeBlocking(() -> store.uploads().discard(file), false)))
        .andThen(done -> underWay--);
  }
}
