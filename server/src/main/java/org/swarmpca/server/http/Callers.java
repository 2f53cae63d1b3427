package org.swarmpca.server.http;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.runs.OwnerToken;
import org.swarmpca.server.store.Tokens;

/** Who is asking: a browser by its cookie, the presenter by another, a run's owner by its key. */
final class Callers {
  private static final String OWNER = "swarmpca-owner";
  private static final String PRESENTER = "swarmpca-presenter";
  // The longest that browsers allow; it is renewed at each use.
  private static final Duration KEPT = Duration.ofDays(400);

  private final Hosting hosting;

  Callers(Hosting hosting) {
    this.hosting = hosting;
  }

  /** The caller, who is given a cookie if new. */
  OwnerToken person(RoutingContext context) {
    String known = cookie(context, OWNER);
    String token = known == null ? Tokens.next() : known;
    set(context, OWNER, token);
    return new OwnerToken(token);
  }

  /** Whether the caller is whoever started the server. */
  boolean isHost(RoutingContext context) {
    return !hosting.shared() || isPresenters(cookie(context, PRESENTER));
  }

  void admitPresenter(RoutingContext context, String token) {
    if (!isPresenters(token)) {
      throw new HttpException(
          403, "That presenter link is not this server's. Use the one it last printed.");
    }
    set(context, PRESENTER, token);
  }

  private boolean isPresenters(@Nullable String token) {
    String secret = hosting.presenter();
    return secret != null && token != null && Tokens.matches(token, Tokens.hash(secret));
  }

  /** A run's key, from a header so that it stays out of addresses and their logs. */
  static String key(RoutingContext context) {
    String header = context.request().getHeader(HttpHeaders.AUTHORIZATION);
    return header == null ? "" : header.replaceFirst("(?i)^Bearer +", "");
  }

  private static @Nullable String cookie(RoutingContext context, String name) {
    Cookie cookie = context.request().getCookie(name);
    return cookie != null && cookie.getValue().matches("[\\w-]{24}") ? cookie.getValue() : null;
  }

  private void set(RoutingContext context, String name, String value) {
    boolean tls = hosting.publicUrl() != null && hosting.publicUrl().getScheme().equals("https");
    context
        .response()
        .addCookie(
            Cookie.cookie(name, value)
                .setPath("/")
                .setMaxAge(KEPT.toSeconds())
                .setHttpOnly(true)
                .setSecure(tls)
                .setSameSite(CookieSameSite.STRICT));
  }
}
