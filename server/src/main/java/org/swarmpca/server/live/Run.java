package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.search.Search;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Report;

/**
 * Steers one search from the event loop. Each iteration is a worker task and the next waits on a
 * timer, so a run holds no thread in between; that is also when queued commands apply.
 */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);
  private static final int MOST_QUEUED = 1000;

  private final Vertx vertx;
  private final WorkerExecutor workers;
  private final String key;
  private final Engine engine;
  private final Search search;
  private final Audience audience;
  private final Queue<Command> commands = new ArrayDeque<>();
  private final AtomicBoolean cutShort = new AtomicBoolean();
  private Engine.Step latest;
  private LiveSettings settings;
  private State state = State.PAUSED;
  private boolean stepping;
  private long stepStarted = System.nanoTime();
  private long timer = -1;

  Run(
      Vertx vertx,
      WorkerExecutor workers,
      String key,
      Engine engine,
      Engine.Step first,
      double pace,
      Audience audience) {
    this.vertx = vertx;
    this.workers = workers;
    this.key = key;
    this.engine = engine;
    this.audience = audience;
    search = engine.search();
    latest = first;
    settings = new LiveSettings(search.settings(), pace);
  }

  void play() {
    enter(State.RUNNING);
    proceed();
  }

  /** Ends the run for good, abandoning any iteration under way. */
  void close() {
    commands.clear();
    cutShort.set(true);
    state = State.FINISHED;
    vertx.cancelTimer(timer);
  }

  /** Whether nobody would notice its end. */
  boolean idle() {
    return audience.isEmpty() && state != State.RUNNING;
  }

  Report report() {
    return latest.report();
  }

  void join(String viewer) {
    audience.join(viewer, state, settings);
  }

  void leave(String viewer) {
    audience.leave(viewer);
  }

  void receive(String viewer, String text) {
    JsonNode id = NullNode.getInstance();
    try {
      ObjectNode message = Json.readObject(text, Command.EXAMPLE);
      id = Command.idOf(message);
      Command command = Command.of(message, key, viewer);
      if (commands.size() >= MOST_QUEUED) {
        throw new BadInputException("Too many commands are waiting. Wait for their acks.");
      }
      commands.add(command);
      if (command.type() == Command.Type.STOP && stepping) {
        cutShort.set(true);
      }
    } catch (BadInputException e) {
      audience.tell(viewer, Messages.error(id, e.getMessage()));
      return;
    }
    proceed();
  }

  private void proceed() {
    vertx.cancelTimer(timer);
    while (!stepping && !commands.isEmpty()) {
      Command command = commands.remove();
      try {
        apply(command);
      } catch (BadInputException e) {
        audience.tell(command.viewer(), Messages.error(command.id(), e.getMessage()));
      }
    }
    if (!stepping && state == State.RUNNING) {
      double interval = settings.pace() == 0 ? 0 : 1000 / settings.pace();
      long wait = Math.round(interval - (double) (System.nanoTime() - stepStarted) / 1e6);
      if (wait < 1) {
        iterate(null);
      } else {
        timer = vertx.setTimer(Math.min(wait, Integer.MAX_VALUE), fired -> iterate(null));
      }
    }
  }

  private void apply(Command command) {
    if (state == State.FAILED) {
      throw new BadInputException("This run has failed. Start a new one.");
    }
    switch (command.type()) {
      case PLAY -> {
        requireUnfinished();
        enter(State.RUNNING);
      }
      case PAUSE -> enter(state == State.RUNNING ? State.PAUSED : state);
      case STEP -> {
        requireUnfinished();
        enter(State.PAUSED);
        iterate(command);
        return;
      }
      case STOP -> enter(State.FINISHED);
      case SCATTER -> {
        requireUnfinished();
        search.scatter();
        announce(command, settings);
      }
      case TUNE -> tune(command);
    }
    audience.tell(command.viewer(), Messages.ack(command.id()));
  }

  private void tune(Command command) {
    boolean wasOver = search.finished();
    LiveSettings before = settings;
    LiveSettings next = before.with(command.settings());
    search.tune(next.search());
    settings = next;
    announce(command, before);
    if (search.finished()) {
      enter(State.FINISHED);
    } else if (state == State.FINISHED
        && (wasOver || command.settings().has(Parameters.ITERATIONS.key()))) {
      enter(State.PAUSED);
    }
  }

  private void announce(Command command, LiveSettings before) {
    ObjectNode was = before.toJson();
    ObjectNode now = settings.toJson();
    ObjectNode change =
        Messages.of("change")
            .put("command", command.type().toString())
            .put("iteration", latest.iteration());
    ArrayNode changed = change.putArray("changed");
    for (var field : now.properties()) {
      if (!field.getValue().equals(was.get(field.getKey()))) {
        changed.add(field.getKey());
      }
    }
    String message = Json.write(change.set("settings", now));
    boolean searchChanged = changed.size() > (before.pace() == settings.pace() ? 0 : 1);
    if (searchChanged || command.type() == Command.Type.SCATTER) {
      audience.record(message);
    } else if (!changed.isEmpty()) {
      audience.tellAll(message);
    }
  }

  private void requireUnfinished() {
    if (state == State.FINISHED) {
      throw new BadInputException(
          "This run has finished. Tune iterations upwards to extend it, or start a new one.");
    }
  }

  private void iterate(@Nullable Command asked) {
    stepping = true;
    stepStarted = System.nanoTime();
    double pace = settings.pace();
    // Unordered, or one run's iteration would queue behind every other's.
    workers
        .executeBlocking(() -> engine.step(pace, cutShort::get), false)
        .onComplete(step -> stepped(step, asked), failure -> failed(failure, asked));
  }

  private void stepped(Engine.Step step, @Nullable Command asked) {
    stepping = false;
    cutShort.set(false);
    latest = step;
    audience.showAll(step.frame());
    if (search.finished()) {
      enter(State.FINISHED);
    }
    if (asked != null) {
      audience.tell(asked.viewer(), Messages.ack(asked.id()));
    }
    proceed();
  }

  private void failed(Throwable failure, @Nullable Command asked) {
    LOG.error("A run failed", failure);
    stepping = false;
    enter(State.FAILED);
    if (asked != null) {
      audience.tell(asked.viewer(), Messages.error(asked.id(), "The iteration failed."));
    }
    proceed();
  }

  private void enter(State next) {
    if (next != state) {
      state = next;
      audience.tellAll(Messages.status(next));
    }
  }
}
