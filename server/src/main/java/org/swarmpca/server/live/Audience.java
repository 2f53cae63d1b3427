package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.vertx.core.eventbus.DeliveryOptions;
import io.vertx.core.eventbus.EventBus;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.swarmpca.server.report.Json;

/** A run's viewers, and the record that brings a new one up to date. */
final class Audience {
  private final EventBus bus;
  private final ObjectNode about;
  private final Set<String> viewers = new LinkedHashSet<>();
  private final List<String> history = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private Frame latest;

  /** {@code about} is the part of the snapshot that never changes. */
  Audience(EventBus bus, ObjectNode about, Frame first) {
    this.bus = bus;
    this.about = about;
    latest = first;
    history.add(first.point());
  }

  void join(String viewer, State state, LiveSettings settings) {
    viewers.add(viewer);
    ObjectNode snapshot = Messages.of("snapshot").setAll(about);
    state
        .describe(snapshot)
        .putPOJO("settings", settings.toJson())
        .putRawValue("history", array(history))
        .putRawValue("changes", array(changes))
        .putRawValue("frame", new RawValue(latest.message(List.of(latest.point()))));
    tell(viewer, Json.write(snapshot));
    show(viewer, latest);
    tell(viewer, Messages.status(state));
  }

  void leave(String viewer) {
    viewers.remove(viewer);
  }

  boolean isEmpty() {
    return viewers.isEmpty();
  }

  void showAll(Frame frame) {
    latest = frame;
    history.add(frame.point());
    viewers.forEach(viewer -> show(viewer, frame));
  }

  /** Tells everyone of a change, and keeps it for those who join later. */
  void record(String change) {
    changes.add(change);
    tellAll(change);
  }

  void tellAll(String message) {
    viewers.forEach(viewer -> tell(viewer, message));
  }

  void tell(String viewer, String message) {
    bus.send(viewer, message);
  }

  private void show(String viewer, Frame frame) {
    bus.send(viewer, frame.fields(), new DeliveryOptions().addHeader(Bus.POINT, frame.point()));
  }

  private static RawValue array(List<String> items) {
    return new RawValue("[" + String.join(",", items) + "]");
  }
}
