package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.io.IOException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.NoticeJson;

/** JSON answers, and the one place where a failure becomes a status. */
final class Replies {
  private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

  // Compressing is done on the event loop, which every run shares.
  private static final int LONGEST_COMPRESSED = 1 << 19;

  private Replies() {}

  static void json(RoutingContext context, int status, Object body) {
    text(context, status, Json.write(body));
  }

  static void when(RoutingContext context, int status, Future<?> body) {
    body.onComplete(done -> json(context, status, done), context::fail);
  }

  /** For a body that is JSON already. */
  static void whenText(RoutingContext context, Future<String> json) {
    json.onComplete(done -> text(context, 200, done), context::fail);
  }

  /**
   * Completes once nobody is waiting for an answer: it has been sent, or the caller has hung up.
   */
  static Future<Void> over(RoutingContext context) {
    Promise<Void> over = Promise.promise();
    context.addEndHandler(ended -> over.tryComplete());
    return context.response().closed() ? Future.succeededFuture() : over.future();
  }

  static void text(RoutingContext context, int status, String json) {
    if (!context.response().closed() && !context.response().headWritten()) {
      if (json.length() > LONGEST_COMPRESSED) {
        context.response().putHeader(HttpHeaders.CONTENT_ENCODING, HttpHeaders.IDENTITY);
      }
      context
          .response()
          .setStatusCode(status)
          .putHeader(HttpHeaders.CONTENT_TYPE, "application/json; charset=utf-8")
          .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
          .end(json);
    }
  }

  static void error(RoutingContext context, int status, String message) {
    json(context, status, Json.object().put("error", message));
  }

  private static void refuse(RoutingContext context, int status, Throwable refusal) {
    json(
        context,
        status,
        NoticeJson.putRefusal(Json.object().put("error", refusal.getMessage()), refusal));
  }

  static void failure(RoutingContext context) {
    Throwable failure = context.failure();
    if (failure instanceof BadInputException bad) {
      refuse(context, 400, bad);
    } else if (failure instanceof HttpException refusal) {
      refuse(context, refusal.status(), refusal);
    } else if (context.statusCode() >= 400 && context.statusCode() < 500) {
      error(context, context.statusCode(), "The request is malformed. Check its address.");
    } else if (!hungUp(context)) {
      LOG.error("A request failed", failure);
      error(context, 500, "The server hit a fault of its own. Its log has the details.");
    }
  }

  /** A write to a caller who has left can fail before the connection is known to be closed. */
  private static boolean hungUp(RoutingContext context) {
    return context.response().closed()
        || (context.response().headWritten() && context.failure() instanceof IOException);
  }
}
