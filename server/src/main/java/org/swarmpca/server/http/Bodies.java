package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import java.util.concurrent.atomic.AtomicLong;
import org.swarmpca.server.protocol.HttpException;

/**
 * Reads request bodies up to a limit. Vert.x's BodyHandler would hold them in memory, and decode
 * curl's default content type as a form.
 */
final class Bodies {
  private static final long STALLED_AFTER_MILLIS = 60_000;

  private Bodies() {}

  static Future<String> text(HttpServerRequest request, long limit, String tooLarge) {
    Buffer body = Buffer.buffer();
    return read(request, limit, tooLarge, Promise.promise(), body::appendBuffer)
        .map(done -> body.toString());
  }

  /** Streams the body to {@code file}, as fast as the disk takes it, and closes the file. */
  static Future<Void> save(HttpServerRequest request, long limit, String tooLarge, AsyncFile file) {
    Promise<Void> done = Promise.promise();
    file.drainHandler(drained -> request.resume());
    Handler<Buffer> write =
        chunk -> {
          file.write(chunk).onFailure(done::tryFail);
          if (file.writeQueueFull()) {
            request.pause();
          }
        };
    return read(request, limit, tooLarge, done, write).eventually(file::close);
  }

  private static Future<Void> read(
      HttpServerRequest request,
      long limit,
      String tooLarge,
      Promise<Void> done,
      Handler<Buffer> sink) {
    String declared = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    if (declared != null && Long.parseLong(declared) > limit) {
      done.fail(new HttpException(413, tooLarge));
    }
    var received = new AtomicLong();
    // After a failure the rest is read and dropped, so that the client gets to see the answer.
    request.handler(
        chunk -> {
          if (received.addAndGet(chunk.length()) > limit) {
            done.tryFail(new HttpException(413, tooLarge));
          } else if (!done.future().isComplete()) {
            sink.handle(chunk);
          }
        });
    // A stalled sender would otherwise hold its place, and its file, for ever.
    Vertx vertx = Vertx.currentContext().owner();
    var before = new AtomicLong(-1);
    long watch =
        vertx.setPeriodic(
            STALLED_AFTER_MILLIS,
            timer -> {
              if (before.getAndSet(received.get()) == received.get()) {
                done.tryFail(
                    new HttpException(408, "Nothing arrived for a minute. Send it again."));
              }
            });
    done.future().onComplete(ended -> vertx.cancelTimer(watch));
    request.exceptionHandler(done::tryFail);
    request.endHandler(done::tryComplete);
    if (request.response().closed()) {
      done.tryFail("The client has gone.");
    }
    request.resume();
    return done.future()
        .andThen(
            (ended, failure) -> {
              if (failure != null) {
                request.resume();
              }
            });
  }
}
