package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.engine.ResultQueries;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.Command;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.store.Access;
import org.swarmpca.server.store.RunStore;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.server.store.Store;
import org.swarmpca.server.store.Tokens;
import org.swarmpca.server.stream.Bus;

/**
 * An open run: its record, its viewers and its address on the event bus. It shows what was stored,
 * and gets an engine only when someone steers it or looks at a past iteration.
 */
final class RunActor {
  final String id;
  // Not the id, which lets anyone watch and so must not reach a log.
  final String address = "runs." + Tokens.next();
  final String dataset;
  final Vertx vertx;
  final WorkerPools pools;
  final RunQuotas capacity;
  final RunRecord transcript;
  final Viewers audience;
  final Waker waker;
  Access access;
  long lastUsed = System.nanoTime();

  private final Store store;
  private final MessageConsumer<String> inbox;
  // Belongs to the disk's thread.
  private long revision;
  private @Nullable Run run;
  private boolean closed;

  RunActor(String id, Access access, RunRecord transcript, long revision, RunRegistry runs) {
    this.id = id;
    this.access = access;
    this.transcript = transcript;
    this.revision = revision;
    dataset = access.dataset();
    vertx = runs.vertx;
    pools = runs.pools;
    store = runs.store;
    capacity = runs.capacity;
    audience = new Viewers(vertx);
    inbox = vertx.eventBus().consumer(address);
    waker = new Waker(this, store);
  }

  void listen() {
    inbox.handler(this::deliver);
  }

  private void deliver(Message<String> message) {
    lastUsed = System.nanoTime();
    String viewer = message.headers().get(Bus.VIEWER);
    switch (Bus.Action.valueOf(message.headers().get(Bus.ACTION))) {
      case JOIN ->
          audience.join(
              viewer,
              transcript
                  .snapshot()
                  .put("id", id)
                  .put("name", access.name())
                  .put("shareRows", access.shareRows())
                  .put("ownsRows", access.ownsRows()),
              transcript);
      case LEAVE -> audience.leave(viewer);
      case COMMAND -> receive(viewer, message.body());
    }
  }

  private void receive(String viewer, String text) {
    JsonNode commandId = NullNode.getInstance();
    try {
      ObjectNode message = Json.readObject(text, Command.EXAMPLE);
      commandId = Command.idOf(message);
      obey(Command.of(message, access, viewer));
    } catch (BadInputException | HttpException e) {
      audience.tell(viewer, Messages.error(commandId, e));
    }
  }

  private void obey(Command command) {
    if (run == null && !waker.busy() && command.type().onlyHalts()) {
      // Nothing is going on, and it would take a replay to find that out.
      audience.tell(command.viewer(), Messages.ack(command.id(), true));
      return;
    }
    // A command stands even if its sender leaves.
    awake(Promise.promise().future())
        .onComplete(awake -> awake.enqueue(command), failure -> refuse(command, failure));
  }

  void refuse(Command command, Throwable reason) {
    audience.tell(command.viewer(), Messages.error(command.id(), reason));
  }

  void attach(Run started) {
    run = started;
  }

  @Nullable Run run() {
    return run;
  }

  /** The run with its engine; {@code gone} completes if the caller stops waiting for it. */
  Future<Run> awake(Future<?> gone) {
    return run == null ? waker.wake(gone) : Future.succeededFuture(run);
  }

  Future<ResultQueries> queries() {
    return run == null ? waker.queries() : Future.succeededFuture(run.queries());
  }

  Future<Void> save() {
    if (closed) {
      return Future.succeededFuture();
    }
    Access who = access;
    SavedRun saved = transcript.save();
    return pools
        .disk()
        .executeBlocking(() -> revision = store.runs().save(id, who, saved, revision), false)
        .andThen((done, failure) -> leaveIfOvertaken(failure))
        .mapEmpty();
  }

  /** Its viewers reconnect, and so get what the other server stored. */
  private void leaveIfOvertaken(@Nullable Throwable failure) {
    if (failure != null && RunStore.overtaken(failure)) {
      audience.tellAll(Messages.warning(Messages.reason(failure)));
      // Later, so that the command that failed gets its error first.
      vertx.runOnContext(next -> capacity.remove(this, "Another server has changed this run."));
    }
  }

  /** Whether it is doing anything that the store does not have yet. */
  boolean busy() {
    return run == null ? waker.busy() : run.busy();
  }

  /** Whether it could leave memory without anyone noticing. */
  boolean idle() {
    return audience.size() == 0 && !busy();
  }

  void close(String reason) {
    closed = true;
    waker.close();
    if (run != null) {
      run.close();
    }
    audience.dismiss(reason);
    inbox.unregister();
  }
}
