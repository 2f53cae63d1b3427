package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import io.vertx.core.eventbus.ReplyException;
import io.vertx.core.eventbus.ReplyFailure;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.swarmpca.search.Settings;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Report;
import org.swarmpca.server.report.ResultJson;
import org.swarmpca.server.store.Entry;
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
  // In order of last use, so that the run retired is the one forgotten longest.
  private final Map<String, Hosted> hosted = new LinkedHashMap<>(16, 0.75f, true);

  public Runs(Vertx vertx) {
    this.vertx = vertx;
    int threads = Math.max(2, Runtime.getRuntime().availableProcessors());
    workers = vertx.createSharedWorkerExecutor("swarmpca-search", threads, 1, TimeUnit.HOURS);
  }

  /** Completes once iteration 0 exists. */
  public Future<Ticket> start(Entry entry, LiveSettings settings, boolean paused) {
    return workers
        .executeBlocking(
            () -> {
              var engine = new Engine(entry.data(), settings.search());
              return new Started(engine, engine.step(settings.pace(), () -> false));
            },
            false)
        .map(started -> host(entry, settings, started, paused));
  }

  private Ticket host(Entry entry, LiveSettings settings, Started started, boolean paused) {
    makeRoom();
    var ticket = new Ticket(Tokens.next(), Tokens.next());
    Engine.Step first = started.first();
    var audience =
        new Audience(vertx.eventBus(), about(ticket.id(), entry, first.report()), first.frame());
    var run =
        new Run(vertx, workers, ticket.key(), started.engine(), first, settings.pace(), audience);
    MessageConsumer<String> inbox =
        vertx.eventBus().consumer(Bus.run(ticket.id()), message -> deliver(ticket.id(), message));
    hosted.put(ticket.id(), new Hosted(run, inbox));
    if (!paused) {
      run.play();
    }
    return ticket;
  }

  private static ObjectNode about(String id, Entry entry, Report report) {
    Settings settings = report.settings();
    return Json.object()
        .put("id", id)
        .putPOJO("dataset", entry.toJsonForViewers())
        .put("method", settings.method().toString())
        .put("components", settings.components())
        .put("scale", settings.scaling().toString())
        .put("seed", settings.seed())
        .put("pcaFit", report.pcaFit());
  }

  private void deliver(String id, Message<String> message) {
    Hosted target = hosted.get(id);
    if (target == null) {
      message.fail(404, "The run has just been retired.");
      return;
    }
    Run run = target.run();
    String viewer = message.headers().get(Bus.VIEWER);
    switch (Bus.Action.valueOf(message.headers().get(Bus.ACTION))) {
      case PING -> message.reply("");
      case RESULT -> {
        Report report = run.report();
        vertx
            .executeBlocking(() -> ResultJson.write(report), false)
            .onComplete(message::reply, failure -> message.fail(500, failure.toString()));
      }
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

  /** Succeeds if the run exists. */
  public Future<String> find(String id) {
    return ask(id, Bus.Action.PING);
  }

  /** The result JSON of the run's best so far. */
  public Future<String> result(String id) {
    return ask(id, Bus.Action.RESULT);
  }

  private Future<String> ask(String id, Bus.Action action) {
    return vertx
        .eventBus()
        .<String>request(Bus.run(id), "", action.options())
        .map(Message::body)
        .recover(failure -> Future.failedFuture(isGone(failure) ? noSuchRun() : failure));
  }

  private static boolean isGone(Throwable failure) {
    return failure instanceof ReplyException reply
        && (reply.failureType() == ReplyFailure.NO_HANDLERS || reply.failureCode() == 404);
  }

  private static Refusal noSuchRun() {
    return new Refusal(
        404, "There is no such run; the server may have restarted. Start a new one.");
  }
}
