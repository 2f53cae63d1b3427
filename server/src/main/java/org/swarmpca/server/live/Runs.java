package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.swarmpca.search.Settings;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.PartitionJson;
import org.swarmpca.server.report.Report;
import org.swarmpca.server.store.Tokens;

/** Starts runs, gives each an address on the event bus, and retires them. One event loop's. */
public final class Runs {
  private static final int MOST_RUNS = 200;

  /** A new run's id, which lets anyone watch, and its key, which lets them steer. */
  public record Ticket(String id, String key) {}

  private record Hosted(Run run, MessageConsumer<String> inbox) {}

  private record Started(Engine engine, Engine.Step first) {}

  private final Vertx vertx;
  private final WorkerExecutor workers;
  private final WorkerExecutor answerers;
  // In order of last use, so that the run retired is the one forgotten longest.
  private final Map<String, Hosted> hosted = new LinkedHashMap<>(16, 0.75f, true);

  public Runs(Vertx vertx) {
    this.vertx = vertx;
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    workers = vertx.createSharedWorkerExecutor("swarmpca-search", threads, 1, TimeUnit.HOURS);
    answerers = vertx.createSharedWorkerExecutor("swarmpca-queries", threads, 1, TimeUnit.HOURS);
  }

  /** Completes once iteration 0 exists. */
  public Future<Ticket> start(Plan plan) {
    return workers
        .executeBlocking(
            () -> {
              var engine = new Engine(plan.entry().data(), plan.settings().search());
              engine.rehearse(plan.script());
              return new Started(
                  engine, Objects.requireNonNull(engine.step(plan.settings().pace(), () -> false)));
            },
            false)
        .map(started -> host(plan, started));
  }

  private Ticket host(Plan plan, Started started) {
    makeRoom();
    var ticket = new Ticket(Tokens.next(), Tokens.next());
    Engine.Step first = started.first();
    var audience =
        new Audience(vertx.eventBus(), about(ticket.id(), plan, first.report()), first.frame());
    var steering = new Steering(started.engine(), audience, plan.settings(), plan.script());
    var run = new Run(vertx, workers, ticket.key(), started.engine(), first, audience, steering);
    MessageConsumer<String> inbox =
        vertx.eventBus().consumer(Bus.run(ticket.id()), message -> deliver(ticket.id(), message));
    hosted.put(ticket.id(), new Hosted(run, inbox));
    run.begin(plan.paused());
    return ticket;
  }

  private static ObjectNode about(String id, Plan plan, Report report) {
    Settings settings = report.settings();
    return Json.object()
        .put("id", id)
        .putPOJO("dataset", plan.entry().toJsonForViewers())
        .put("method", settings.method().toString())
        .put("components", settings.components())
        .put("scale", settings.scaling().toString())
        .put("seed", settings.seed())
        .putPOJO("initialSettings", plan.settings().toJson())
        .putPOJO(
            "initialPins", PartitionJson.pins(settings.pins(), report.data().moments().variables()))
        .put("pcaFit", report.pcaFit());
  }

  private void deliver(String id, Message<String> message) {
    Hosted target = hosted.get(id);
    if (target == null) {
      return;
    }
    Run run = target.run();
    String viewer = message.headers().get(Bus.VIEWER);
    switch (Bus.Action.valueOf(message.headers().get(Bus.ACTION))) {
      case JOIN -> run.join(viewer);
      case LEAVE -> run.leave(viewer);
      case COMMAND -> run.receive(viewer, message.body());
    }
  }

  private void makeRoom() {
    if (hosted.size() < MOST_RUNS) {
      return;
    }
    String oldest =
        hosted.entrySet().stream()
            .filter(entry -> entry.getValue().run().idle())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        429,
                        "All %s runs are playing or watched. Stop or close one, then try again."
                            .formatted(MOST_RUNS)));
    Hosted retired = hosted.remove(oldest);
    retired.run().close();
    retired.inbox().unregister();
  }

  /** Ends every run. */
  public void close() {
    hosted.values().forEach(each -> each.run().close());
  }

  /** Refuses an id that no run has. */
  public void require(String id) {
    find(id);
  }

  /** Answers a question about a run as it stands now, on a thread that steps no run. */
  public <T> Future<T> ask(String id, Function<Queries, T> question) {
    Queries queries = find(id).queries();
    return answerers.executeBlocking(() -> question.apply(queries), false);
  }

  private Run find(String id) {
    Hosted found = hosted.get(id);
    if (found == null) {
      throw new Refusal(
          404, "There is no such run; the server may have restarted. Start a new one.");
    }
    return found.run();
  }
}
