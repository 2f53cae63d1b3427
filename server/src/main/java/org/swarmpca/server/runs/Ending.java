package org.swarmpca.server.runs;

import org.jspecify.annotations.Nullable;
import org.swarmpca.analysis.Proof;
import org.swarmpca.model.BadInputException;
import org.swarmpca.search.Method;
import org.swarmpca.search.Solution;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.run.RunStatus;

/** Decides when a run is over, and what a proof means for it. */
final class Ending {
  private final Run run;
  private final RunActor room;
  private final RunRecord transcript;
  private final Prover prover;
  private @Nullable Solution improvement;
  private boolean provedAtEnd;

  Ending(Run run, RunActor room) {
    this.run = run;
    this.room = room;
    transcript = room.transcript;
    prover = new Prover(room);
  }

  /** Ends the run; an exact one first proves its answer, and comes back here afterwards. */
  void finish() {
    boolean exact = run.engine.settings().method() == Method.EXACT;
    if (transcript.state.finished() || (exact && prover.busy())) {
      return;
    }
    boolean proved = transcript.bound != null && transcript.bound.certifies(transcript.fit);
    if (exact && !proved && !provedAtEnd) {
      provedAtEnd = true;
      try {
        prove();
        return;
      } catch (BadInputException | HttpException e) {
        room.audience.holdForAll(Messages.warning("It has not been proved. " + e.getMessage()));
      }
    }
    run.recorder.enter(run.engine.settled() ? RunStatus.SETTLED : RunStatus.COMPLETED);
  }

  void prove() {
    if (!run.best().settings().pins().equals(run.engine.settings().pins())) {
      throw new BadInputException(
          "The pins have changed since the last iteration. Step once, then prove.");
    }
    if (!prover.busy()) {
      room.capacity.admitProof(room);
      prover.start(run.best(), this::proofEnded);
    }
  }

  boolean proving() {
    return prover.busy();
  }

  void cancelProof() {
    prover.cancel();
  }

  void announceProof() {
    prover.announce();
  }

  void forgetProof() {
    prover.forget();
    improvement = null;
    provedAtEnd = false;
  }

  /** A run in progress keeps the proof as a target to aim at; one that is over takes its answer. */
  private void proofEnded(@Nullable Proof proof) {
    run.recorder.noteChange();
    boolean over = transcript.state.finished() || run.engine.finished();
    if (over && proof != null && proof.solution().fit() < transcript.fit - 1e-12) {
      improvement = proof.solution();
    } else if (run.engine.finished()) {
      finish();
    }
    run.proceed();
  }

  /**
   * Puts in any better partition that a proof found, and says whether that needs one more
   * iteration.
   */
  boolean adoptImprovement(Steering steering) {
    Solution better = improvement;
    if (better == null) {
      return false;
    }
    improvement = null;
    try {
      steering.extendByOne();
      steering.inject(better);
      return true;
    } catch (BadInputException | HttpException e) {
      // No iteration or memory is left for it; the bound still shows what the run missed.
      finish();
      return false;
    }
  }
}
