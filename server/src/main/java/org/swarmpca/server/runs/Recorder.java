package org.swarmpca.server.runs;

import io.vertx.core.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.swarmpca.server.engine.ResultQueries;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.run.Command;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.run.RunStatus;
import org.swarmpca.server.store.RunStore;

/** Keeps the store up with a run. News of a change waits until the change is stored. */
final class Recorder {
  private static final Logger LOG = LoggerFactory.getLogger(Recorder.class);
  private static final long SAVE_EVERY = TimeUnit.SECONDS.toNanos(1);

  private final RunActor room;
  private final RunRecord transcript;
  // Something has changed since the last commit began.
  private boolean dirty;
  private long saved = System.nanoTime();

  Recorder(RunActor room) {
    this.room = room;
    transcript = room.transcript;
  }

  void enter(RunStatus next) {
    if (next != transcript.state) {
      transcript.state = next;
      dirty = true;
      transcript.result = null;
      room.audience.holdForAll(Messages.status(next));
    }
  }

  void noteChange() {
    dirty = true;
  }

  boolean commitDue() {
    return dirty || room.audience.holding();
  }

  /** For a playing run, which does not wait for it. */
  void saveNowAndThen() {
    if (System.nanoTime() - saved > SAVE_EVERY) {
      saved = System.nanoTime();
      room.save().onFailure(this::notSaved);
    }
  }

  /**
   * Stores the run, with its result if it has finished, then tells viewers what has happened to it.
   * Fails only if another server has changed the run, which leaves this one nothing to go on with.
   */
  Future<Void> commit(ResultQueries now, boolean slow, @Nullable Command asked) {
    dirty = false;
    saved = System.nanoTime();
    Future<@Nullable String> result =
        transcript.state.finished()
            ? room.pools.lane(slow).executeBlocking(now::result, false)
            : Future.succeededFuture();
    return result
        .compose(
            json -> {
              transcript.result = json;
              return room.save();
            })
        .transform(
            done -> {
              if (done.failed()) {
                notSaved(done.cause());
              }
              if (RunStore.overtaken(done.cause())) {
                if (asked != null) {
                  room.refuse(asked, done.cause());
                }
                return Future.failedFuture(done.cause());
              }
              room.audience.release();
              if (asked != null) {
                room.audience.tell(asked.viewer(), Messages.ack(asked.id(), done.succeeded()));
              }
              return Future.succeededFuture();
            });
  }

  private void notSaved(Throwable failure) {
    if (!(failure instanceof HttpException)) {
      LOG.error("A run could not be saved", failure);
    }
    if (!RunStore.overtaken(failure)) {
      room.audience.tellAll(
          Messages.warning("This run is not being saved. " + Messages.reason(failure)));
    }
  }
}
