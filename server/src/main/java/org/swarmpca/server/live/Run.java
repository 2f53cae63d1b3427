package org.swarmpca.server.live;

import io.vertx.core.Future;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.analysis.Proof;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.search.Method;
import org.swarmpca.search.Solution;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.store.Limits;

/**
 * Steers one search from the event loop. Each iteration is a worker task and the next waits on a
 * timer, so a run holds no thread in between; that is also when queued commands apply. What a
 * command did is stored before anyone is told of it.
 */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);
  private static final long SAVE_EVERY = TimeUnit.SECONDS.toNanos(1);

  final Engine engine;
  private final Room room;
  private final Transcript transcript;
  private final Steering steering;
  private final Prover prover;
  private final Queue<Command> commands = new ArrayDeque<>();
  private final AtomicBoolean cutShort = new AtomicBoolean();
  private Engine.Step latest;
  private @Nullable Solution improvement;
  private boolean working;
  private boolean closed;
  // Something has changed since the last commit began.
  private boolean dirty;
  private boolean provedAtEnd;
  private long stepStarted = System.nanoTime();
  private long saved = System.nanoTime();
  private long timer = -1;

  Run(Room room, Engine engine, Engine.Step latest, LiveSettings settings, List<Change> script) {
    this.room = room;
    this.engine = engine;
    this.latest = latest;
    transcript = room.transcript;
    steering = new Steering(engine, room, settings, script);
    prover = new Prover(room);
  }

  static Run resumed(Room room, Revival.Resumed from) {
    var run = new Run(room, from.engine(), from.latest(), from.settings(), List.of());
    room.attach(run);
    if (from.strayed()) {
      run.steering.inject(from.latest().report().solution());
    }
    // An exact run that was saved during its proof has no iterations left, but has not ended.
    run.iterated();
    run.proceed();
    return run;
  }

  void begin(boolean paused) {
    transcript.state = paused ? State.PAUSED : State.RUNNING;
    iterated();
    proceed();
  }

  /** Ends the run for good, abandoning any iteration under way. */
  void close() {
    closed = true;
    cutShort.set(true);
    prover.forget();
    room.vertx.cancelTimer(timer);
  }

  boolean busy() {
    return working || prover.busy() || transcript.state == State.RUNNING;
  }

  Queries queries() {
    return new Queries(
        latest.report().with(transcript.bound), engine.timeline(), steering.settings().pace());
  }

  void enqueue(Command command) {
    if (commands.size() >= Limits.COMMAND_BURST) {
      refuse(command, new Refusal(429, "Too many commands are waiting. Wait for their acks."));
      return;
    }
    commands.add(command);
    if (command.type() == Command.Type.STOP) {
      cutShort.set(true);
    }
    proceed();
  }

  /** Does the next thing there is to do, unless something is under way. */
  private void proceed() {
    room.vertx.cancelTimer(timer);
    while (!working && !closed && !commands.isEmpty()) {
      Command command = commands.remove();
      try {
        apply(command);
      } catch (BadInputException | Refusal e) {
        refuse(command, e);
      }
    }
    if (working || closed) {
      return;
    }
    if (improvement != null) {
      adopt(improvement);
    } else if (dirty || room.audience.holding()) {
      commit(null);
    } else if (transcript.state == State.RUNNING && !engine.finished()) {
      double pace = steering.settings().pace();
      double interval = pace == 0 ? 0 : 1000 / pace;
      long wait = Math.round(interval - (double) (System.nanoTime() - stepStarted) / 1e6);
      if (wait < 1) {
        iterate(null);
      } else {
        timer = room.vertx.setTimer(Math.min(wait, Integer.MAX_VALUE), fired -> iterate(null));
      }
    }
  }

  private void apply(Command command) {
    State state = transcript.state;
    if (state == State.FAILED) {
      throw new BadInputException("This run has failed. Start a new one.");
    }
    if (command.type().needsIterations() && (state.finished() || engine.finished())) {
      throw new BadInputException(
          "This run has finished. Tune iterations upwards to extend it, or start a new one.");
    }
    switch (command.type()) {
      case PLAY -> enter(State.RUNNING);
      case PAUSE -> enter(state == State.RUNNING ? State.PAUSED : state);
      case STEP -> {
        enter(State.PAUSED);
        iterate(command);
        return;
      }
      case STOP -> {
        cutShort.set(false);
        prover.cancel();
        enter(state.finished() ? state : State.STOPPED);
      }
      case TUNE -> tune(command);
      case SCATTER, INJECT -> steering.steer(command.type(), command.fields());
      case PIN -> {
        steering.steer(command.type(), command.fields());
        forgetProof();
      }
      case PROVE -> prove();
      case CANCEL -> prover.cancel();
    }
    commit(command);
  }

  private void tune(Command command) {
    boolean wasOver = engine.finished();
    steering.steer(command.type(), command.fields());
    boolean reopens = wasOver || command.fields().path("settings").has(Parameters.ITERATIONS.key());
    if (engine.finished()) {
      finish();
    } else if (transcript.state.finished() && reopens) {
      enter(State.PAUSED);
    }
  }

  private void prove() {
    if (!latest.report().settings().pins().equals(engine.settings().pins())) {
      throw new BadInputException(
          "The pins have changed since the last iteration. Step once, then prove.");
    }
    if (!prover.busy()) {
      room.capacity.admitProof(room);
      prover.start(latest.report(), this::proofEnded);
    }
  }

  boolean proving() {
    return prover.busy();
  }

  private void forgetProof() {
    prover.forget();
    improvement = null;
    provedAtEnd = false;
  }

  /** A run in progress keeps the proof as a target to aim at; one that is over takes its answer. */
  private void proofEnded(@Nullable Proof proof) {
    dirty = true;
    boolean over = transcript.state.finished() || engine.finished();
    if (over && proof != null && proof.solution().fit() < transcript.fit - 1e-12) {
      improvement = proof.solution();
    } else if (engine.finished()) {
      finish();
    }
    proceed();
  }

  private void adopt(Solution better) {
    improvement = null;
    try {
      steering.extendByOne();
      steering.inject(better);
      iterate(null);
    } catch (BadInputException | Refusal e) {
      // No iteration or memory is left for it; the bound still shows what the run missed.
      finish();
      proceed();
    }
  }

  private void iterated() {
    steering.followScript();
    if (engine.finished()) {
      finish();
    }
  }

  /** Ends the run; an exact one first proves its answer, and comes back here afterwards. */
  private void finish() {
    boolean exact = engine.settings().method() == Method.EXACT;
    if (transcript.state.finished() || (exact && prover.busy())) {
      return;
    }
    boolean proved = transcript.bound != null && transcript.bound.certifies(transcript.fit);
    if (exact && !proved && !provedAtEnd) {
      provedAtEnd = true;
      try {
        prove();
        return;
      } catch (BadInputException | Refusal e) {
        room.audience.holdForAll(Messages.warning("It has not been proved. " + e.getMessage()));
      }
    }
    enter(engine.settled() ? State.SETTLED : State.COMPLETED);
  }

  private void iterate(@Nullable Command asked) {
    working = true;
    stepStarted = System.nanoTime();
    double pace = steering.settings().pace();
    boolean bulk = engine.isSlow() || (asked == null && (pace == 0 || pace > 60));
    // Unordered, or one run's iteration would queue behind every other's.
    room.pools
        .lane(bulk)
        .executeBlocking(() -> engine.step(pace, cutShort::get), false)
        .onComplete(step -> stepped(step, asked), failure -> failed(failure, asked));
  }

  private void stepped(Engine.@Nullable Step step, @Nullable Command asked) {
    if (closed) {
      return;
    }
    if (step != null) {
      if (!step.report().settings().pins().equals(latest.report().settings().pins())) {
        forgetProof();
      }
      latest = step;
      transcript.add(step);
      // Any pause that this step began with is announced ahead of its frame.
      room.audience.release();
      room.audience.showAll(step.frame());
      iterated();
      if (transcript.state.finished()) {
        prover.announce();
      }
    }
    if (asked != null || room.audience.holding() || transcript.state.finished()) {
      commit(asked);
      return;
    }
    working = false;
    if (System.nanoTime() - saved > SAVE_EVERY) {
      saved = System.nanoTime();
      room.save().onFailure(this::notSaved);
    }
    proceed();
  }

  /** Stores the run, then tells viewers what has happened to it. */
  private void commit(@Nullable Command asked) {
    working = true;
    dirty = false;
    saved = System.nanoTime();
    Queries now = queries();
    Future<@Nullable String> result =
        transcript.state.finished()
            ? room.pools.lane(engine.isSlow()).executeBlocking(now::result, false)
            : Future.succeededFuture();
    result
        .compose(
            json -> {
              transcript.result = json;
              return room.save();
            })
        .onFailure(this::notSaved)
        .onComplete(
            done -> {
              working = false;
              room.audience.release();
              if (asked != null) {
                room.audience.tell(asked.viewer(), Messages.ack(asked.id(), done.succeeded()));
              }
              proceed();
            });
  }

  private void notSaved(Throwable failure) {
    if (!(failure instanceof Refusal)) {
      LOG.error("A run could not be saved", failure);
    }
    room.audience.tellAll(
        Messages.warning("This run is not being saved. " + Messages.reason(failure)));
  }

  private void failed(Throwable failure, @Nullable Command asked) {
    LOG.error("A run failed", failure);
    working = false;
    enter(State.FAILED);
    room.audience.release();
    if (asked != null) {
      refuse(asked, failure);
    }
    proceed();
  }

  private void refuse(Command command, Throwable reason) {
    room.audience.tell(command.viewer(), Messages.error(command.id(), reason));
  }

  private void enter(State next) {
    if (next != transcript.state) {
      transcript.state = next;
      dirty = true;
      transcript.result = null;
      room.audience.holdForAll(Messages.status(next));
    }
  }
}
