package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.store.Catalog;
import org.swarmpca.server.store.Entry;
import org.swarmpca.server.store.Tokens;
import org.swarmpca.table.Dataset;
import org.swarmpca.table.ReadOptions;

/** Listing and uploading data sets. */
final class DatasetRoutes {
  private static final String OWNER_COOKIE = "swarmpca-owner";
  private static final long LARGEST_UPLOAD = 256L << 20;
  private static final String TOO_LARGE =
      "The file is over 256 MB. Analyse it with the fit command, which has no such limit.";

  private final Vertx vertx;
  private final Catalog catalog;
  private final Path spool;

  DatasetRoutes(Vertx vertx, Catalog catalog, Path spool) {
    this.vertx = vertx;
    this.catalog = catalog;
    this.spool = spool;
  }

  void mount(Router router) {
    router.get("/api/datasets").handler(this::list);
    router.post("/api/datasets").handler(this::upload);
  }

  private void list(RoutingContext context) {
    Replies.json(
        context, 200, catalog.visibleTo(owner(context)).stream().map(Entry::toJson).toList());
  }

  private void upload(RoutingContext context) {
    context.request().pause();
    String name = context.queryParams().get("name");
    ReadOptions options =
        ReadOptions.defaults().withName(name == null || name.isBlank() ? "upload" : name);
    String owner = Objects.requireNonNullElseGet(owner(context), Tokens::next);
    vertx
        .fileSystem()
        .createTempFile(spool.toString(), "swarmpca-upload-", null, (String) null)
        .compose(file -> receive(context, file, options))
        .onFailure(context::fail)
        .onSuccess(
            data -> {
              context
                  .response()
                  .addCookie(
                      Cookie.cookie(OWNER_COOKIE, owner)
                          .setPath("/")
                          .setHttpOnly(true)
                          .setSameSite(CookieSameSite.STRICT));
              Replies.json(context, 201, catalog.upload(owner, data).toJson());
            });
  }

  private Future<Dataset> receive(RoutingContext context, String file, ReadOptions options) {
    FileSystem files = vertx.fileSystem();
    return files
        .open(file, new OpenOptions().setWrite(true))
        .compose(out -> Bodies.save(context.request(), LARGEST_UPLOAD, TOO_LARGE, out))
        .compose(saved -> vertx.executeBlocking(() -> Dataset.read(Path.of(file), options), false))
        .eventually(() -> files.delete(file));
  }

  private static @Nullable String owner(RoutingContext context) {
    Cookie cookie = context.request().getCookie(OWNER_COOKIE);
    return cookie != null && cookie.getValue().matches("[\\w-]{24}") ? cookie.getValue() : null;
  }
}
