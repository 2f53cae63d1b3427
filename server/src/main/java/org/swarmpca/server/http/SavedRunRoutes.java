package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.live.Archive;
import org.swarmpca.server.live.Person;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.store.RunStore;
import org.swarmpca.server.store.Store;

/** Listing, forking, renaming, deleting, exporting and importing runs. */
final class SavedRunRoutes {
  private static final int LONGEST_NAME = 200;

  private final Vertx vertx;
  private final Store store;
  private final Runs runs;
  private final Callers callers;
  private final Intake intake;

  SavedRunRoutes(Vertx vertx, Store store, Runs runs, Callers callers, Intake intake) {
    this.vertx = vertx;
    this.store = store;
    this.runs = runs;
    this.callers = callers;
    this.intake = intake;
  }

  void mount(Router router) {
    router
        .get("/api/runs")
        .handler(context -> Replies.when(context, 200, runs.list(callers.person(context))));
    router.post("/api/archives").handler(this::importRun);
    router.get("/api/runs/:id/archive").handler(this::export);
    router
        .post("/api/runs/:id/fork")
        .handler(
            context ->
                Replies.when(
                    context,
                    201,
                    runs.fork(
                        context.pathParam("id"), Callers.key(context), callers.person(context))));
    router
        .patch("/api/runs/:id")
        .handler(
            context ->
                Replies.when(
                    context,
                    200,
                    RunRoutes.body(context)
                        .compose(json -> amend(context, json))
                        .map(Json.object())));
    router.delete("/api/runs/:id").handler(this::delete);
  }

  private Future<Void> amend(RoutingContext context, ObjectNode json) {
    RunRequest.allowOnly(json, "name", "shareRows", "next");
    JsonNode name = json.path("name");
    JsonNode share = json.path("shareRows");
    JsonNode next = json.path("next");
    if (!name.isMissingNode() && !(name.isTextual() && name.asText().length() <= LONGEST_NAME)) {
      throw new BadInputException("name must be text of at most " + LONGEST_NAME + " characters.");
    }
    if (!share.isMissingNode() && !share.isBoolean()) {
      throw new BadInputException("shareRows must be true or false.");
    }
    String id = context.pathParam("id");
    if (!next.isMissingNode()
        && (!next.asText().matches("[\\w-]{24}") || next.asText().equals(id))) {
      throw new BadInputException("next must be the id of another run.");
    }
    return runs.amend(
        id,
        Callers.key(context),
        name.textValue(),
        share.isBoolean() ? share.asBoolean() : null,
        next.textValue());
  }

  private void delete(RoutingContext context) {
    Future<Boolean> deleted = runs.delete(context.pathParam("id"), Callers.key(context));
    Replies.when(
        context,
        200,
        deleted.compose(
            done ->
                vertx.executeBlocking(
                    () -> {
                      store.catalog().sweep();
                      return Json.object();
                    },
                    false)));
  }

  private void export(RoutingContext context) {
    RunStore.Found run = runs.export(context.pathParam("id"), Callers.key(context));
    intake
        .withFile(
            file ->
                intake
                    .blocking(
                        () -> {
                          Archive.write(run, store, file);
                          return file;
                        })
                    .compose(written -> send(context, written)))
        .onFailure(context::fail);
  }

  private static Future<Void> send(RoutingContext context, Path file) {
    return context
        .response()
        .putHeader(HttpHeaders.CONTENT_TYPE, "application/zip")
        .putHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"run.swarmpca\"")
        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
        .sendFile(file.toString());
  }

  private void importRun(RoutingContext context) {
    Person person = callers.person(context);
    Replies.when(
        context,
        201,
        intake
            .receive(context, file -> Archive.read(file, store, person))
            .compose(
                found -> runs.adopt(found.run(), found.dataset(), found.name(), true, person)));
  }
}
