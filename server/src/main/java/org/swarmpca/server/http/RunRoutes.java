package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.function.Function;
import org.swarmpca.server.live.Person;
import org.swarmpca.server.live.Queries;
import org.swarmpca.server.live.Runs;
import org.swarmpca.server.live.Viewer;
import org.swarmpca.server.report.PartitionJson;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.store.Catalog;

/** Starting runs, answering questions about them and opening their streams. */
final class RunRoutes {
  private static final int LONGEST_BODY = 1 << 20;

  private final Catalog catalog;
  private final Runs runs;
  private final Callers callers;

  RunRoutes(Catalog catalog, Runs runs, Callers callers) {
    this.callers = callers;
    this.catalog = catalog;
    this.runs = runs;
  }

  void mount(Router router) {
    router.route("/api/runs/:id").handler(this::open);
    router.route("/api/runs/:id/*").handler(this::open);
    router.post("/api/runs").handler(this::create);
    router.get("/api/runs/:id/stream").handler(this::stream);
    router.get("/api/runs/:id/result").handler(this::result);
    router
        .get("/api/runs/:id/correlations")
        .handler(context -> answer(context, Queries::correlations));
    router.get("/api/runs/:id/frames/:iteration").handler(this::frame);
    router.get("/api/runs/:id/frames/:iteration/particles/:particle").handler(this::particle);
    router.post("/api/runs/:id/evaluate").handler(this::evaluate);
  }

  static Future<ObjectNode> body(RoutingContext context) {
    return Bodies.text(
            context.request(), LONGEST_BODY, "The request is over 1 MB. Send settings only.")
        .map(RunRequest::body);
  }

  private void create(RoutingContext context) {
    Person person = callers.person(context);
    body(context)
        .compose(
            json -> RunRequest.dataset(json, catalog).map(entry -> RunRequest.plan(json, entry)))
        .compose(plan -> runs.start(plan, person))
        .onComplete(ticket -> Replies.json(context, 201, ticket), context::fail);
  }

  /** Goes before every route of a run, which can then count on its being in memory. */
  private void open(RoutingContext context) {
    context.request().pause();
    runs.open(context.pathParam("id"))
        .onComplete(
            opened -> {
              if (!context.request().canUpgradeToWebSocket() || opened.failed()) {
                context.request().resume();
              }
              if (opened.failed()) {
                context.fail(opened.cause());
              } else {
                context.next();
              }
            });
  }

  private void result(RoutingContext context) {
    runs.result(context.pathParam("id"))
        .onComplete(json -> Replies.text(context, 200, json), context::fail);
  }

  private void frame(RoutingContext context) {
    int iteration = number(context, "iteration");
    answer(context, run -> run.frame(iteration));
  }

  private void particle(RoutingContext context) {
    int iteration = number(context, "iteration");
    int particle = number(context, "particle");
    answer(context, run -> run.particle(iteration, particle));
  }

  private void evaluate(RoutingContext context) {
    body(context)
        .map(json -> PartitionJson.readAssignment(json.path("assignment")))
        .compose(assignment -> runs.ask(context.pathParam("id"), run -> run.evaluate(assignment)))
        .onComplete(json -> Replies.text(context, 200, json), context::fail);
  }

  private void answer(RoutingContext context, Function<Queries, String> question) {
    runs.ask(context.pathParam("id"), question)
        .onComplete(json -> Replies.text(context, 200, json), context::fail);
  }

  private static int number(RoutingContext context, String name) {
    String text = context.pathParam(name);
    if (!text.matches("\\d{1,9}")) {
      throw new Refusal(400, "The " + name + " in the address must be a whole number from 0.");
    }
    return Integer.parseInt(text);
  }

  private void stream(RoutingContext context) {
    if (!context.request().canUpgradeToWebSocket()) {
      throw new Refusal(400, "This address is a WebSocket. Connect to it with ws://.");
    }
    String id = context.pathParam("id");
    runs.admitViewer(id);
    context
        .request()
        .toWebSocket()
        .onComplete(socket -> Viewer.attach(context.vertx().eventBus(), socket, id), context::fail);
  }
}
