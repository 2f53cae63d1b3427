package org.swarmpca.server.runs;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.engine.PastIterations;
import org.swarmpca.server.engine.ResultQueries;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.run.Change;
import org.swarmpca.server.run.Command;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.run.RunStatus;
import org.swarmpca.server.store.Limits;

/**
 * Steers one search from the event loop. Each iteration is a worker task and the next waits on a
 * timer, so a run holds no thread in between; that is also when queued commands apply.
 */
final class Run {
  private static final Logger LOG = LoggerFactory.getLogger(Run.class);

  final SearchStepper engine;
  final Recorder recorder;
  final Ending ending;
  private final RunActor room;
  private final RunRecord transcript;
  private final Steering steering;

  private final Queue<Command> commands = new ArrayDeque<>();
  private final AtomicBoolean cutShort = new AtomicBoolean();
  private SearchStepper.Step latest;

  private boolean working;
  private boolean closed;

  private long stepStarted = System.nanoTime();

  private long timer = -1;

  Run(
      RunActor room,
      SearchStepper engine,
      SearchStepper.Step latest,
      LiveSettings settings,
      List<Change> script) {
    this.room = room;
    this.engine = engine;
    this.latest = latest;
    transcript = room.transcript;
    steering = new Steering(engine, room, settings, script);
    recorder = new Recorder(room);
    ending = new Ending(this, room);
  }

  static Run resumed(RunActor room, RunReplayer.Resumed from) {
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
    transcript.state = paused ? RunStatus.PAUSED : RunStatus.RUNNING;
    iterated();
    proceed();
  }

  /** Ends the run for good, abandoning any iteration under way. */
  void close() {
    closed = true;
    cutShort.set(true);
    ending.forgetProof();
    room.vertx.cancelTimer(timer);
  }

  boolean busy() {
    return working || ending.proving() || transcript.state == RunStatus.RUNNING;
  }

  Report best() {
    return latest.report();
  }

  ResultQueries queries() {
    return new ResultQueries(best().with(transcript.bound), transcript.course(best().settings()));
  }

  PastIterations lookback(BooleanSupplier unwanted) {
    return new PastIterations(engine, steering.settings().pace(), unwanted);
  }

  void enqueue(Command command) {
    if (commands.size() >= Limits.COMMAND_BURST) {
      room.refuse(
          command, new HttpException(429, "Too many commands are waiting. Wait for their acks."));
      return;
    }
    commands.add(command);
    if (command.type() == Command.Type.STOP) {
      cutShort.set(true);
    }
    proceed();
  }

  /** Does the next thing there is to do, unless something is under way. */
  void proceed() {
    room.vertx.cancelTimer(timer);
    while (!working && !closed && !commands.isEmpty()) {
      Command command = commands.remove();
      try {
        apply(command);
      } catch (BadInputException | HttpException e) {
        room.refuse(command, e);
      }
    }
    if (working || closed) {
      return;
    }
    if (ending.adoptImprovement(steering)) {
      iterate(null);
    } else if (recorder.commitDue()) {
      commit(null);
    } else if (transcript.state == RunStatus.RUNNING && !engine.finished()) {
      double pace = steering.settings().pace();
      double interval = pace == 0 ? 0 : 1000 / pace;
      long wait = Math.round(interval - (double) (System.nanoTime() - stepStarted) / 1e6);
      if (wait < 1) {
        iterate(null);
      } else {
        // Work that ends at once re-enters this method, so a timer may be one of two: it asks anew.
        timer = room.vertx.setTimer(Math.min(wait, Integer.MAX_VALUE), fired -> proceed());
      }
    }
  }

  private void apply(Command command) {
    RunStatus state = transcript.state;
    if (state == RunStatus.FAILED) {
      throw new BadInputException("This run has failed. Start a new one.");
    }
    if (command.type().needsIterations() && (state.finished() || engine.finished())) {
      throw new BadInputException(
          "This run has finished. Tune iterations upwards to extend it, or start a new one.");
    }
    switch (command.type()) {
      case PLAY -> recorder.enter(RunStatus.RUNNING);
      case PAUSE -> recorder.enter(state == RunStatus.RUNNING ? RunStatus.PAUSED : state);
      case STEP -> {
        recorder.enter(RunStatus.PAUSED);
        iterate(command);
        return;
      }
      case STOP -> {
        cutShort.set(false);
        ending.cancelProof();
        recorder.enter(state.finished() ? state : RunStatus.STOPPED);
      }
      case TUNE -> tune(command);
      case SCATTER, INJECT -> steering.steer(command.type(), command.fields());
      case PIN -> {
        steering.steer(command.type(), command.fields());
        ending.forgetProof();
      }
      case PROVE -> ending.prove();
      case CANCEL -> ending.cancelProof();
    }
    commit(command);
  }

  private void tune(Command command) {
    boolean wasOver = engine.finished();
    steering.steer(command.type(), command.fields());
    boolean reopens = wasOver || command.fields().path("settings").has(Parameters.ITERATIONS.key());
    if (engine.finished()) {
      ending.finish();
    } else if (transcript.state.finished() && reopens) {
      recorder.enter(RunStatus.PAUSED);
    }
  }

  private void iterated() {
    steering.followScript();
    if (engine.finished()) {
      ending.finish();
    }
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

  private void stepped(SearchStepper.@Nullable Step step, @Nullable Command asked) {
    if (closed) {
      return;
    }
    if (step != null) {
      if (!step.report().settings().pins().equals(latest.report().settings().pins())) {
        ending.forgetProof();
      }
      latest = step;
      transcript.add(step);
      // Any pause that this step began with is announced ahead of its frame.
      room.audience.release();
      room.audience.showAll(step.frame());
      iterated();
      if (transcript.state.finished()) {
        ending.announceProof();
      }
    }
    if (asked != null || room.audience.holding() || transcript.state.finished()) {
      commit(asked);
      return;
    }
    working = false;
    recorder.saveNowAndThen();
    proceed();
  }

  private void commit(@Nullable Command asked) {
    working = true;
    recorder
        .commit(queries(), engine.isSlow(), asked)
        .onSuccess(
            done -> {
              working = false;
              proceed();
            });
  }

  private void failed(Throwable failure, @Nullable Command asked) {
    LOG.error("A run failed", failure);
    working = false;
    recorder.enter(RunStatus.FAILED);
    room.audience.release();
    if (asked != null) {
      room.refuse(asked, failure);
    }
    proceed();
  }
}
