package org.swarmpca.server.runs;

import io.vertx.core.Future;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.swarmpca.server.engine.Checkpoints;
import org.swarmpca.server.engine.ResultQueries;
import org.swarmpca.server.result.Report;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.server.store.Store;

/** Gives a room that was opened from the store a report or an engine, when someone wants one. */
final class Waker {
  /** One replay, and how many are waiting for it. */
  private final class Attempt {
    final AtomicBoolean abandoned = new AtomicBoolean();
    final Future<Run> run = replay(abandoned);
    int waiting;

    void await(Future<?> gone) {
      waiting++;
      gone.onComplete(
          left -> {
            if (--waiting == 0) {
              abandoned.set(true);
            }
          });
    }
  }

  /** Checkpoints from the run this was forked from, which spare it a replay. */
  @Nullable Checkpoints inherited;

  private final RunActor room;
  private final Store store;
  private SoftReference<Report> report = new SoftReference<>(null);
  private @Nullable Attempt attempt;

  Waker(RunActor room, Store store) {
    this.room = room;
    this.store = store;
  }

  /** Questions about the stored best, which need no engine. */
  Future<ResultQueries> queries() {
    // As it stands now, since the run may wake and move on meanwhile.
    SavedRun saved = room.transcript.save();
    Report known = report.get();
    return room.pools
        .queries()
        .executeBlocking(
            () -> {
              Report best = known == null ? revival(saved).report(store.limits().shared()) : known;
              var stored = new RunRecord(saved);
              return new ResultQueries(best.with(stored.bound), stored.course(best.settings()));
            },
            false)
        .map(
            queries -> {
              report = new SoftReference<>(queries.report());
              return queries;
            });
  }

  /** Replays the run to where its record ends, unless all who asked are {@code gone} first. */
  Future<Run> wake(Future<?> gone) {
    Attempt current = attempt;
    if (current == null || !busy()) {
      current = new Attempt();
      attempt = current;
    }
    current.await(gone);
    return current.run;
  }

  boolean busy() {
    return attempt != null && !attempt.abandoned.get() && !attempt.run.isComplete();
  }

  void close() {
    if (attempt != null) {
      attempt.abandoned.set(true);
    }
  }

  private Future<Run> replay(AtomicBoolean abandoned) {
    SavedRun saved = room.transcript.save();
    Checkpoints known = inherited == null ? null : inherited.copy();
    return room.pools
        .queries()
        .executeBlocking(() -> revival(saved), false)
        .compose(
            revival -> {
              check(abandoned);
              room.capacity.reserve(room, revival.settings(), revival.variables());
              int threads = room.capacity.threads();
              return (known == null ? room.pools.replays() : room.pools.queries())
                  .executeBlocking(
                      () -> revival.resume(known, threads, store.limits().shared(), abandoned::get),
                      false);
            })
        .map(
            resumed -> {
              check(abandoned);
              inherited = null;
              return Run.resumed(room, resumed);
            });
  }

  private static void check(AtomicBoolean abandoned) {
    if (abandoned.get()) {
      throw Checkpoints.givenUp();
    }
  }

  private RunReplayer revival(SavedRun saved) {
    return new RunReplayer(store.catalog().require(room.dataset).data(), saved);
  }
}
