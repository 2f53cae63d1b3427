package org.swarmpca.server.run;

import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.SearchStepper;

/** When an iteration runs, and what follows it. */
final class StepRules {
  private static final long MILLISECOND = 1_000_000;
  // No screen shows more frames than this in a second.
  private static final double FASTEST_WATCHED = 60;

  private StepRules() {}

  /** No iteration starts while news is waiting, so that no frame overtakes the change before it. */
  static void proceed(Transition run) {
    RunState state = run.state;
    if (state.work instanceof Work.StepDue due) {
      if (state.held.isEmpty()) {
        step(run, due.asked());
      }
    } else if (state.work instanceof Work.Idle || state.work instanceof Work.Waiting) {
      if (run.status() == RunStatus.RUNNING && !run.search().finished() && state.held.isEmpty()) {
        stepAtPace(run);
      } else {
        run.begin(new Work.Idle());
      }
    }
  }

  private static void stepAtPace(Transition run) {
    double pace = run.state.record.pace();
    // Capped at some weeks, so that the slowest pace cannot overflow the clock.
    double interval = pace == 0 ? 0 : Math.min(1000 / pace, Integer.MAX_VALUE);
    long due = run.state.stepStarted + (long) (interval * MILLISECOND);
    long wait = Math.round((double) (due - run.now) / MILLISECOND);
    if (wait < 1) {
      step(run, null);
    } else if (!(run.state.work instanceof Work.Waiting waiting && waiting.due() == due)) {
      long token = run.newToken();
      run.begin(new Work.Waiting(token, due));
      run.emit(new Effect.SetTimer(token, wait));
    }
  }

  private static void step(Transition run, @Nullable Command asked) {
    long token = run.newToken();
    double pace = run.state.record.pace();
    boolean bulk =
        run.search().isSlow() || (asked == null && (pace == 0 || pace > FASTEST_WATCHED));
    run.begin(new Work.Stepping(token, asked));
    run.state.stepStarted = run.now;
    run.emit(new Effect.Step(token, run.search(), pace, bulk));
  }

  /** A stop abandons the iterations that were asked for before it, as it does one under way. */
  static void skipIfStopping(Transition run) {
    if (run.state.work instanceof Work.StepDue due
        && run.state.queued.stream().anyMatch(command -> command.type() == Command.Type.STOP)) {
      run.begin(new Work.Idle());
      run.acknowledge(due.asked());
    }
  }

  static void timerFired(Transition run, long token) {
    if (run.state.work instanceof Work.Waiting waiting && waiting.token() == token) {
      run.state.work = new Work.Idle();
    }
  }

  static void stepped(Transition run, RunEvent.Stepped event) {
    if (!(run.state.work instanceof Work.Stepping stepping && stepping.token() == event.token())) {
      return;
    }
    run.begin(new Work.Idle());
    SearchStepper.Step step = event.step();
    if (step != null) {
      if (!step.after().best().settings().pins().equals(run.search().best().settings().pins())) {
        ProofRules.forget(run);
      }
      run.state.search = step.after();
      run.update(run.state.record.with(step));
      run.relay(new Effect.ShowFrame(run.state.version, step.frame()));
      afterIteration(run);
      if (run.status().finished()) {
        ProofRules.announce(run);
      }
    }
    run.acknowledge(stepping.asked());
  }

  static void afterIteration(Transition run) {
    ChangeRules.followScript(run);
    if (run.search().finished()) {
      ProofRules.finishRun(run);
    }
  }

  static void failed(Transition run, RunEvent.Failed event) {
    if (run.state.work instanceof Work.Stepping stepping && stepping.token() == event.token()) {
      run.begin(new Work.Idle());
      run.enter(RunStatus.FAILED);
      ProofRules.cancel(run);
      run.refuse(stepping.asked(), event.cause());
    }
  }
}
