package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.StaticHandler;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.jobs.Jobs;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.live.Viewer;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Version;
import org.swarmpca.server.store.Catalog;
import org.swarmpca.server.store.Uploads;

/** Serves the page, the API and the streams. */
public final class WebServer extends VerticleBase {
  private final InetSocketAddress address;
  private final Catalog catalog;
  private final Uploads uploads;
  private @Nullable Runs runs;
  private @Nullable Jobs jobs;
  private volatile int port;

  /** Port 0 in {@code address} takes any free one. */
  public WebServer(InetSocketAddress address, Catalog catalog, Path dataDirectory) {
    this.address = address;
    this.catalog = catalog;
    uploads = new Uploads(catalog, dataDirectory);
  }

  /** The port it listens on, once deployed. */
  public int port() {
    return port;
  }

  @Override
  public Future<?> start() {
    var options =
        new HttpServerOptions()
            .setCompressionSupported(true)
            .setHandle100ContinueAutomatically(true)
            .setHttp2ClearTextEnabled(false)
            .setMaxWebSocketMessageSize(Viewer.LONGEST_MESSAGE)
            // Compressing a frame costs processor time for every viewer.
            .setPerMessageWebSocketCompressionSupported(false)
            .setPerFrameWebSocketCompressionSupported(false);
    runs = new Runs(vertx);
    jobs = new Jobs(vertx);
    return vertx
        .createHttpServer(options)
        .requestHandler(router(runs, jobs))
        .listen(address.getPort(), address.getAddress().getHostAddress())
        .onSuccess(server -> port = server.actualPort());
  }

  @Override
  public Future<?> stop() {
    if (runs != null && jobs != null) {
      jobs.close();
      runs.close();
    }
    uploads.close();
    return Future.succeededFuture();
  }

  private Router router(Runs runs, Jobs jobs) {
    Router router = Router.router(vertx);
    router
        .route()
        .handler(new Guard(address.getAddress().isLoopbackAddress()))
        .failureHandler(Replies::failure);
    var health = Json.object().put("status", "ok").put("version", Version.NUMBER);
    router.get("/api/health").handler(context -> Replies.json(context, 200, health));
    String settings = Json.write(SettingsListing.toJson());
    router.get("/api/settings").handler(context -> Replies.text(context, 200, settings));
    new DatasetRoutes(vertx, catalog, uploads).mount(router);
    new RunRoutes(catalog, runs).mount(router);
    new AnalysisRoutes(runs, jobs).mount(router);
    new JobRoutes(catalog, jobs).mount(router);
    router.routeWithRegex("/(?!api/).*").handler(WebServer::cacheRule);
    router.routeWithRegex("/(?!api/).*").handler(StaticHandler.create().setCachingEnabled(false));
    router.errorHandler(400, context -> Replies.error(context, 400, "The address is malformed."));
    router.errorHandler(
        404, context -> Replies.error(context, 404, "Nothing is at this address. Check it."));
    router.errorHandler(
        405, context -> Replies.error(context, 405, "This address takes another HTTP method."));
    return router;
  }

  /** Assets have their content's hash in their name; the page that names them must stay fresh. */
  private static void cacheRule(RoutingContext context) {
    boolean hashed = context.normalizedPath().startsWith("/assets/");
    context
        .response()
        .putHeader(HttpHeaders.CACHE_CONTROL, hashed ? "max-age=31536000, immutable" : "no-cache");
    context.next();
  }
}
