package org.swarmpca.server.run;

import java.util.List;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.engine.Change;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.store.Limits;

/** Commands wait in order, and apply between iterations once all before them has been stored. */
final class CommandRules {
  private CommandRules() {}

  static void enqueue(Transition run, Command command) {
    if (run.state.queued.size() >= Limits.COMMAND_BURST) {
      run.refuse(
          command, new HttpException(429, "Too many commands are waiting. Wait for their acks."));
      return;
    }
    run.state.queued = Transition.plus(run.state.queued, command);
    if (command.type() == Command.Type.STOP && run.state.work instanceof Work.Stepping stepping) {
      run.emit(new Effect.Cancel(stepping.token()));
    }
  }

  /** Applies the first command if its turn has come, and says whether it has. */
  static boolean applyNext(Transition run) {
    RunState state = run.state;
    if (state.queued.isEmpty()
        || !state.held.isEmpty()
        || state.work instanceof Work.StepDue
        || state.work instanceof Work.Stepping) {
      return false;
    }
    Command command = state.queued.get(0);
    // A stored run is at rest, and it would take a replay only to find that out.
    if (state.search == null && !command.type().onlyHalts()) {
      return false;
    }
    state.queued = Transition.rest(state.queued);
    try {
      apply(run, command);
    } catch (BadInputException | HttpException refusal) {
      run.refuse(command, refusal);
    }
    return true;
  }

  /** Refuses before it changes anything. */
  private static void apply(Transition run, Command command) {
    RunStatus status = run.status();
    if (status == RunStatus.FAILED) {
      throw new BadInputException("This run has failed. Start a new one.");
    }
    if (command.type().needsIterations() && (status.finished() || run.search().finished())) {
      throw new BadInputException(
          "This run has finished. Tune iterations upwards to extend it, or start a new one.");
    }
    switch (command.type()) {
      case PLAY -> run.enter(RunStatus.RUNNING);
      case PAUSE -> run.enter(status == RunStatus.RUNNING ? RunStatus.PAUSED : status);
      case STEP -> {
        run.enter(RunStatus.PAUSED);
        // Its ack follows its frame.
        run.begin(new Work.StepDue(command));
        return;
      }
      case STOP -> {
        run.enter(status.finished() ? status : RunStatus.STOPPED);
        ProofRules.cancel(run);
      }
      case TUNE -> tune(run, command);
      case SCATTER -> steer(run, Change.Kind.SCATTER, command);
      case INJECT -> steer(run, Change.Kind.INJECT, command);
      case PIN -> {
        steer(run, Change.Kind.PIN, command);
        ProofRules.forget(run);
      }
      case PROVE -> ProofRules.start(run);
      case CANCEL -> ProofRules.cancel(run);
    }
    run.acknowledge(command);
  }

  private static void tune(Transition run, Command command) {
    boolean wasOver = run.search().finished();
    steer(run, Change.Kind.TUNE, command);
    boolean reopens = wasOver || command.fields().path("settings").has(Parameters.ITERATIONS.key());
    if (run.search().finished()) {
      ProofRules.finishRun(run);
    } else if (run.status().finished() && reopens) {
      run.enter(RunStatus.PAUSED);
    }
  }

  private static void steer(Transition run, Change.Kind kind, Command command) {
    ChangeRules.steer(
        run, List.of(new Change(run.state.record.iteration(), kind, command.fields())));
  }
}
