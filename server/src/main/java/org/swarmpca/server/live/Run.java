package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.swarmpca.server.report.Json;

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
  private final Steering steering;
  private final Audience audience;
  private final Queue<Command> commands = new ArrayDeque<>();
  private final AtomicBoolean cutShort = new AtomicBoolean();
  private Engine.Step latest;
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
      Audience audience,
      Steering steering) {
    this.vertx = vertx;
    this.workers = workers;
    this.key = key;
    this.engine = engine;
    this.audience = audience;
    this.steering = steering;
    latest = first;
  }

  void begin(boolean paused) {
    enter(paused ? State.PAUSED : State.RUNNING);
    iterated();
    proceed();
  }

  /** Ends the run for good, abandoning any iteration under way. */
  void close() {
    commands.clear();
    cutShort.set(true);
    state = State.STOPPED;
    vertx.cancelTimer(timer);
  }

  /** Whether nobody would notice its end. */
  boolean idle() {
    return audience.isEmpty() && state != State.RUNNING;
  }

  Queries queries() {
    return new Queries(latest.report(), engine.timeline(), steering.settings().pace());
  }

  void join(String viewer) {
    audience.join(viewer, state, steering.settings());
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
      double pace = steering.settings().pace();
      double interval = pace == 0 ? 0 : 1000 / pace;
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
      case STOP -> enter(state.finished() ? state : State.STOPPED);
      case TUNE -> tune(command);
      case SCATTER, INJECT, PIN -> {
        requireUnfinished();
        steering.steer(new Change(latest.iteration(), command.type(), command.fields()));
      }
    }
    audience.tell(command.viewer(), Messages.ack(command.id()));
  }

  private void tune(Command command) {
    boolean wasOver = engine.finished();
    steering.steer(new Change(latest.iteration(), command.type(), command.fields()));
    boolean reopens = wasOver || command.fields().path("settings").has(Parameters.ITERATIONS.key());
    if (engine.finished()) {
      finish();
    } else if (state.finished() && reopens) {
      enter(State.PAUSED);
    }
  }

  private void iterated() {
    steering.followScript(latest.iteration());
    if (engine.finished()) {
      finish();
    }
  }

  private void finish() {
    enter(state.finished() ? state : engine.settled() ? State.SETTLED : State.COMPLETED);
  }

  private void requireUnfinished() {
    if (state.finished()) {
      throw new BadInputException(
          "This run has finished. Tune iterations upwards to extend it, or start a new one.");
    }
  }

  private void iterate(@Nullable Command asked) {
    stepping = true;
    stepStarted = System.nanoTime();
    double pace = steering.settings().pace();
    // Unordered, or one run's iteration would queue behind every other's.
    workers
        .executeBlocking(() -> engine.step(pace, cutShort::get), false)
        .onComplete(step -> stepped(step, asked), failure -> failed(failure, asked));
  }

  private void stepped(Engine.@Nullable Step step, @Nullable Command asked) {
    stepping = false;
    cutShort.set(false);
    if (step != null) {
      latest = step;
      audience.showAll(step.frame());
      iterated();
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
