package org.swarmpca.server.http;

import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import org.swarmpca.server.live.Refusal;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.live.Viewer;
import org.swarmpca.server.store.Catalog;
import org.swarmpca.server.store.Entry;

/** Starting runs, fetching their results and opening their streams. */
final class RunRoutes {
  private final Catalog catalog;
  private final Runs runs;

  RunRoutes(Catalog catalog, Runs runs) {
    this.catalog = catalog;
    this.runs = runs;
  }

  void mount(Router router) {
    router.post("/api/runs").handler(this::create);
    router.get("/api/runs/:id/result").handler(this::result);
    router.get("/api/runs/:id/stream").handler(this::stream);
  }

  private void create(RoutingContext context) {
    Bodies.text(
            context.request(),
            Viewer.LONGEST_MESSAGE,
            "The request is over 64 kB. Send settings only.")
        .map(RunRequest::parse)
        .compose(this::start)
        .onComplete(ticket -> Replies.json(context, 201, ticket), context::fail);
  }

  private Future<Runs.Ticket> start(RunRequest request) {
    Entry entry =
        catalog
            .find(request.dataset())
            .orElseThrow(
                () ->
                    new Refusal(
                        404, "There is no such data set. Upload it again, or see /api/datasets."));
    return runs.start(entry, request.settings(), request.paused());
  }

  private void result(RoutingContext context) {
    runs.result(context.pathParam("id"))
        .onComplete(json -> Replies.text(context, 200, json), context::fail);
  }

  private void stream(RoutingContext context) {
    if (!context.request().canUpgradeToWebSocket()) {
      throw new Refusal(400, "This address is a WebSocket. Connect to it with ws://.");
    }
    String id = context.pathParam("id");
    // Paused, because a request that has been read to its end can no longer be upgraded.
    context.request().pause();
    runs.find(id)
        .compose(found -> context.request().toWebSocket())
        .onSuccess(socket -> Viewer.attach(context.vertx().eventBus(), socket, id))
        .onFailure(
            failure -> {
              context.request().resume();
              context.fail(failure);
            });
  }
}
