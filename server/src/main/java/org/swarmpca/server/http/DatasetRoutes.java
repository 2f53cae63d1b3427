package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.live.Refusal;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.store.Catalog;
import org.swarmpca.server.store.Entry;
import org.swarmpca.server.store.ReadField;
import org.swarmpca.server.store.Tokens;
import org.swarmpca.server.store.Uploads;

/** Listing, uploading, rereading and generating data sets. */
final class DatasetRoutes {
  private static final String OWNER_COOKIE = "swarmpca-owner";
  private static final String TOO_LARGE =
      "The file is over 256 MB. Analyse it with the fit command, which has no such limit.";

  private final Vertx vertx;
  private final Catalog catalog;
  private final Uploads uploads;

  DatasetRoutes(Vertx vertx, Catalog catalog, Uploads uploads) {
    this.vertx = vertx;
    this.catalog = catalog;
    this.uploads = uploads;
  }

  void mount(Router router) {
    router.get("/api/datasets").handler(this::list);
    router.get("/api/datasets/:id").handler(this::show);
    router
        .post("/api/datasets")
        .handler(context -> create(context, owner -> upload(context, owner)));
    router
        .post("/api/datasets/generate")
        .handler(context -> create(context, owner -> generate(context, owner)));
    router
        .post("/api/datasets/:id/reread")
        .handler(context -> create(context, owner -> reread(context, owner)));
  }

  private void list(RoutingContext context) {
    Replies.json(
        context, 200, catalog.visibleTo(owner(context)).stream().map(Entry::toJson).toList());
  }

  private void show(RoutingContext context) {
    Entry entry = catalog.find(context.pathParam("id")).orElseThrow(DatasetRoutes::unknown);
    Replies.json(context, 200, entry.toJsonWithReading());
  }

  private static void create(RoutingContext context, Function<String, Future<Entry>> maker) {
    String owner = Objects.requireNonNullElseGet(owner(context), Tokens::next);
    context
        .response()
        .addCookie(
            Cookie.cookie(OWNER_COOKIE, owner)
                .setPath("/")
                .setHttpOnly(true)
                .setSameSite(CookieSameSite.STRICT));
    maker
        .apply(owner)
        .onComplete(
            entry -> Replies.json(context, 201, entry.toJsonWithReading()),
            failure -> {
              if (failure instanceof Uploads.Unread unread) {
                Replies.json(context, 400, unread.toJson());
              } else {
                context.fail(failure);
              }
            });
  }

  private Future<Entry> upload(RoutingContext context, String owner) {
    ObjectNode options = Json.object();
    for (Map.Entry<String, String> parameter : context.queryParams()) {
      if (!parameter.getKey().equals("name")) {
        ReadField.named(parameter.getKey()).add(options, parameter.getValue());
      }
    }
    String given = context.queryParams().get("name");
    String name = given == null || given.isBlank() ? "upload" : given;
    context.request().pause();
    return blocking(uploads::newFile)
        .compose(
            file ->
                vertx
                    .fileSystem()
                    .open(file.toString(), new OpenOptions().setWrite(true))
                    .compose(out -> Bodies.save(context.request(), Uploads.LARGEST, TOO_LARGE, out))
                    .compose(saved -> blocking(() -> uploads.read(owner, file, name, options)))
                    .recover(failure -> discard(file, failure)));
  }

  private Future<Entry> discard(Path file, Throwable failure) {
    return blocking(
            () -> {
              if (!(failure instanceof Uploads.Unread)) {
                uploads.discard(file);
              }
              return failure;
            })
        .compose(Future::failedFuture);
  }

  private Future<Entry> reread(RoutingContext context, String owner) {
    String id = context.pathParam("id");
    return body(context, "{\"missing\": \"pairwise\"}")
        .compose(
            options ->
                blocking(
                    () -> uploads.reread(owner, id, options).orElseThrow(DatasetRoutes::unknown)));
  }

  private Future<Entry> generate(RoutingContext context, String owner) {
    return body(context, GenerateRequest.EXAMPLE)
        .map(GenerateRequest::new)
        .compose(
            r -> blocking(() -> uploads.generate(owner, r.rows(), r.sizes(), r.noise(), r.seed())));
  }

  private static Future<ObjectNode> body(RoutingContext context, String example) {
    return Bodies.text(context.request(), 1 << 20, "The request is over 1 MB. Send options only.")
        .map(text -> Json.readObject(text, example));
  }

  private <T> Future<T> blocking(Callable<T> work) {
    return vertx.executeBlocking(work, false);
  }

  private static Refusal unknown() {
    return new Refusal(404, "There is no such data set. Upload it again, or see /api/datasets.");
  }

  private static @Nullable String owner(RoutingContext context) {
    Cookie cookie = context.request().getCookie(OWNER_COOKIE);
    return cookie != null && cookie.getValue().matches("[\\w-]{24}") ? cookie.getValue() : null;
  }
}
