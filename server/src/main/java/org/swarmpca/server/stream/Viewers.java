package org.swarmpca.server.stream;

import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.swarmpca.server.engine.Frame;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.Effect;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.run.RunState;

/** A run's viewers, by their addresses on the event bus. One event loop's. */
public final class Viewers {
  private static final int COUNT_EVERY_MILLIS = 500;

  private final Vertx vertx;
  // Each with the version of the run that its snapshot showed.
  private final Map<String, Long> viewers = new LinkedHashMap<>();
  private int announced = 1;
  private boolean counting;

  public Viewers(Vertx vertx) {
    this.vertx = vertx;
  }

  public void join(String viewer, String id, RunState run) {
    viewers.put(viewer, run.version());
    send(viewer, Json.write(run.snapshot().put("id", id).put("viewers", viewers.size())));
    show(viewer, run.record().frame());
    send(viewer, Messages.status(run.record().status()));
    recount();
  }

  public void leave(String viewer) {
    viewers.remove(viewer);
    recount();
  }

  /** At most twice a second, or a class arriving would cost its size squared in messages. */
  private void recount() {
    if (!counting && (viewers.size() > 1 || announced > 1)) {
      counting = true;
      vertx.setTimer(
          COUNT_EVERY_MILLIS,
          timer -> {
            counting = false;
            announced = viewers.size();
            String count = Messages.viewers(announced);
            viewers.keySet().forEach(viewer -> send(viewer, count));
          });
    }
  }

  public int size() {
    return viewers.size();
  }

  public void show(Effect.ShowFrame news) {
    forThoseBefore(news.version(), viewer -> show(viewer, news.frame()));
  }

  public void broadcast(Effect.Broadcast news) {
    forThoseBefore(news.version(), viewer -> send(viewer, news.message()));
  }

  /** Whoever joined while the news waited to be stored had it in the snapshot. */
  private void forThoseBefore(long version, Consumer<String> action) {
    viewers.forEach(
        (viewer, joined) -> {
          if (joined < version) {
            action.accept(viewer);
          }
        });
  }

  public void send(String viewer, String message) {
    vertx.eventBus().send(viewer, message);
  }

  /** Closes every viewer's socket. */
  public void dismiss(String reason) {
    for (String viewer : viewers.keySet()) {
      vertx.eventBus().send(viewer, reason, new DeliveryOptions().addHeader(Bus.CLOSE, ""));
    }
    viewers.clear();
  }

  private void show(String viewer, Frame frame) {
    vertx
        .eventBus()
        .send(viewer, frame.fields(), new DeliveryOptions().addHeader(Bus.POINT, frame.point()));
  }
}
