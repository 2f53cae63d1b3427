package org.swarmpca.server.run;

import org.swarmpca.server.protocol.HttpException;

/** A closing run starts nothing but its last save, and ends once nothing is being written. */
final class CloseRules {
  private CloseRules() {}

  static void proceed(Transition run, RunEvent.Close close) {
    RunState state = run.state;
    var gone = new HttpException(410, close.reason());
    abandonWork(run, gone);
    ProofRules.abandon(run);
    ReplayRules.refuseAll(run, gone);
    if (state.saving != null && !state.saving.writingResult()) {
      return;
    }
    state.saving = null;
    if (close.save() && state.version > state.savedVersion) {
      SaveRules.save(run);
    } else {
      SaveRules.refuseHeld(run, gone);
      state.closed = true;
      run.emit(new Effect.End(close.reason()));
    }
  }

  private static void abandonWork(Transition run, HttpException gone) {
    Work work = run.state.work;
    if (work instanceof Work.Replaying replaying) {
      run.emit(new Effect.Cancel(replaying.token()));
    } else if (work instanceof Work.Stepping stepping) {
      run.emit(new Effect.Cancel(stepping.token()));
      run.refuse(stepping.asked(), gone);
    } else if (work instanceof Work.StepDue due) {
      run.refuse(due.asked(), gone);
    }
    run.begin(new Work.Idle());
  }
}
