package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.Message;
import io.vertx.core.eventbus.MessageConsumer;
import org.jspecify.annotations.Nullable;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Refusal;
import org.swarmpca.server.store.Access;
import org.swarmpca.server.store.SavedRun;
import org.swarmpca.server.store.Store;

/**
 * An open run: its record, its viewers and its address on the event bus. It shows what was stored,
 * and gets an engine only when someone steers it or looks inside.
 */
final class Room {
  final String id;
  final Vertx vertx;
  final Pools pools;
  final Capacity capacity;
  final Transcript transcript;
  final Audience audience;
  Access access;
  long lastUsed = System.nanoTime();

  /** Checkpoints from the run this was forked from, which spare it a replay. */
  @Nullable Timeline inherited;

  private final Store store;
  private final MessageConsumer<String> inbox;
  private @Nullable Future<Run> waking;
  private @Nullable Run run;
  private boolean closed;

  Room(
      String id,
      Access access,
      Transcript transcript,
      Vertx vertx,
      Pools pools,
      Store store,
      Capacity capacity) {
    this.id = id;
    this.access = access;
    this.transcript = transcript;
    this.vertx = vertx;
    this.pools = pools;
    this.store = store;
    this.capacity = capacity;
    audience = new Audience(vertx);
    inbox = vertx.eventBus().consumer(Bus.run(id));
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
      Command command = Command.of(message, access, viewer);
      awake()
          .onComplete(
              awake -> awake.enqueue(command),
              failure -> audience.tell(viewer, Messages.error(command.id(), failure)));
    } catch (BadInputException e) {
      audience.tell(viewer, Messages.error(commandId, e));
    }
  }

  void attach(Run started) {
    run = started;
  }

  @Nullable Run run() {
    return run;
  }

  /** The run with its engine, which is first replayed to where the record ends if need be. */
  Future<Run> awake() {
    if (run != null) {
      return Future.succeededFuture(run);
    }
    if (waking == null || waking.failed()) {
      SavedRun saved = transcript.save();
      Timeline known = inherited;
      String dataset = access.dataset();
      waking =
          pools
              .queries()
              .executeBlocking(
                  () -> new Revival(store.catalog().require(dataset).data(), saved), false)
              .andThen(read -> inherited = null)
              .compose(
                  revival -> {
                    capacity.reserve(this, revival.settings(), revival.variables());
                    return (known == null ? pools.replays() : pools.queries())
                        .executeBlocking(
                            () ->
                                revival.resume(known, capacity.threads(), store.limits().shared()),
                            false);
                  })
              .map(
                  resumed -> {
                    if (closed) {
                      throw new Refusal(404, "This run has been deleted.");
                    }
                    return Run.resumed(this, resumed);
                  });
    }
    return waking;
  }

  Future<Void> save() {
    if (closed) {
      return Future.succeededFuture();
    }
    Access who = access;
    SavedRun saved = transcript.save();
    return pools
        .disk()
        .executeBlocking(
            () -> {
              store.runs().save(id, who, saved);
              return true;
            },
            false)
        .mapEmpty();
  }

  /** Whether it could leave memory without anyone noticing. */
  boolean idle() {
    boolean busy = run == null ? waking != null && !waking.isComplete() : run.busy();
    return audience.size() == 0 && !busy;
  }

  void close(String reason) {
    closed = true;
    if (run != null) {
      run.close();
    }
    audience.dismiss(reason);
    inbox.unregister();
  }
}
