package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Vertx;
import io.vertx.core.eventbus.DeliveryOptions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.run.Frame;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.stream.Bus;

/** A run's viewers, and what is sent to them. */
final class Viewers {
  private static final int COUNT_EVERY_MILLIS = 500;

  private final Vertx vertx;
  private final Set<String> viewers = new LinkedHashSet<>();
  private final List<Runnable> held = new ArrayList<>();
  private int announced = 1;
  private boolean counting;

  Viewers(Vertx vertx) {
    this.vertx = vertx;
  }

  void join(String viewer, ObjectNode snapshot, RunRecord transcript) {
    viewers.add(viewer);
    tell(viewer, Json.write(snapshot.put("viewers", viewers.size())));
    show(viewer, transcript.frame);
    tell(viewer, Messages.status(transcript.state));
    recount();
  }

  void leave(String viewer) {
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
            tellAll(Json.write(Messages.of("viewers").put("count", announced)));
          });
    }
  }

  int size() {
    return viewers.size();
  }

  void showAll(Frame frame) {
    viewers.forEach(viewer -> show(viewer, frame));
  }

  void tellAll(String message) {
    viewers.forEach(viewer -> tell(viewer, message));
  }

  void tell(String viewer, String message) {
    vertx.eventBus().send(viewer, message);
  }

  /** Keeps news back until it is safely stored. Whoever joins meanwhile has it in the snapshot. */
  void holdForAll(String message) {
    List<String> present = List.copyOf(viewers);
    held.add(
        () -> present.stream().filter(viewers::contains).forEach(viewer -> tell(viewer, message)));
  }

  boolean holding() {
    return !held.isEmpty();
  }

  void release() {
    held.forEach(Runnable::run);
    held.clear();
  }

  /** Closes every viewer's socket. */
  void dismiss(String reason) {
    viewers.forEach(
        viewer ->
            vertx.eventBus().send(viewer, reason, new DeliveryOptions().addHeader(Bus.CLOSE, "")));
    viewers.clear();
  }

  private void show(String viewer, Frame frame) {
    vertx
        .eventBus()
        .send(viewer, frame.fields(), new DeliveryOptions().addHeader(Bus.POINT, frame.point()));
  }
}
