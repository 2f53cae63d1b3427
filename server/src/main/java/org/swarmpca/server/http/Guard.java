package org.swarmpca.server.http;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.regex.Pattern;
import org.swarmpca.server.live.Refusal;

/** Keeps other web sites from driving the server through a visitor's browser. */
final class Guard implements Handler<RoutingContext> {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data: blob:; base-uri 'none'; frame-ancestors 'none'";

  private final boolean loopbackOnly;

  Guard(boolean loopbackOnly) {
    this.loopbackOnly = loopbackOnly;
  }

  @Override
  public void handle(RoutingContext context) {
    context
        .response()
        .putHeader("Content-Security-Policy", POLICY)
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Referrer-Policy", "no-referrer");
    HttpServerRequest request = context.request();
    String host = String.valueOf(request.getHeader(HttpHeaders.HOST));
    // A site can point its own name at 127.0.0.1, but its requests still carry that name.
    if (loopbackOnly && !LOOPBACK.matcher(host).matches()) {
      throw new Refusal(403, "This server answers to localhost only. Open the address it printed.");
    }
    String origin = request.getHeader(HttpHeaders.ORIGIN);
    if (origin != null && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(host)) {
      throw new Refusal(403, "Requests from other web sites are refused. Use this server's page.");
    }
    context.next();
  }
}
