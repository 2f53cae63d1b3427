package org.swarmpca.server.runs;

import io.vertx.core.Context;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.analysis.Proof;
import org.swarmpca.internal.Parameters;
import org.swarmpca.server.result.Bound;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.run.Messages;

/** A run's proof: worked on a pool of its own, and reported on the run's event loop. */
final class Prover {
  private static final Logger LOG = LoggerFactory.getLogger(Prover.class);

  private final RunActor room;
  private @Nullable AtomicBoolean cancelled;
  private Consumer<@Nullable Proof> ended = proof -> {};

  Prover(RunActor room) {
    this.room = room;
  }

  boolean busy() {
    return cancelled != null;
  }

  /**
   * Starts from the report's solution.
   *
   * @param ended given the outcome, or null after a fault or a cancel; not called if the attempt is
   *     forgotten
   */
  void start(Report report, Consumer<@Nullable Proof> ended) {
    var attempt = new AtomicBoolean();
    cancelled = attempt;
    this.ended = ended;
    Context loop = room.vertx.getOrCreateContext();
    note(attempt, new Bound(report.pcaFit(), Proof.Outcome.RUNNING));
    room.pools
        .proofs()
        .executeBlocking(
            () ->
                Proof.attempt(
                    report.data().moments(),
                    report.settings().with(Parameters.THREADS.key(), 1),
                    report.solution(),
                    attempt::get,
                    now -> loop.runOnContext(next -> note(attempt, Bound.of(now)))),
            false)
        .onFailure(failure -> LOG.error("A proof failed", failure))
        .onComplete(done -> end(attempt, done.result()));
  }

  private void end(AtomicBoolean attempt, @Nullable Proof proof) {
    if (attempt.equals(cancelled)) {
      cancelled = null;
      raise(proof == null ? new Bound(0, Proof.Outcome.STOPPED) : Bound.of(proof));
      announce();
      ended.accept(proof);
    }
  }

  private void note(AtomicBoolean attempt, Bound found) {
    if (attempt.equals(cancelled)) {
      room.audience.tellAll(Messages.proof(raise(found), room.transcript.fit));
    }
  }

  private Bound raise(Bound found) {
    Bound known = room.transcript.bound;
    var raised =
        new Bound(
            Math.max(known == null ? 0 : known.lowerBound(), found.lowerBound()), found.outcome());
    room.transcript.bound = raised;
    return raised;
  }

  /** Tells viewers how the run's best stands against the bound, once that has been stored. */
  void announce() {
    Bound bound = room.transcript.bound;
    if (bound != null) {
      room.audience.holdForAll(Messages.proof(bound, room.transcript.fit));
    }
  }

  /** Stops the attempt, which keeps the bound it has reached. */
  void cancel() {
    AtomicBoolean attempt = cancelled;
    if (attempt != null) {
      attempt.set(true);
      // Without waiting for it, since it may still be queued behind others' proofs.
      room.vertx.runOnContext(next -> end(attempt, null));
    }
  }

  /** Drops the attempt and the bound, which do not hold under other pins. */
  void forget() {
    cancel();
    cancelled = null;
    room.transcript.bound = null;
  }
}
