package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.PartitionJson;

/** Applies a run's changes, from a viewer or from the script it replays, and announces them. */
final class Steering {
  private final Engine engine;
  private final Audience audience;
  private final Queue<Change> script;
  private LiveSettings settings;

  Steering(Engine engine, Audience audience, LiveSettings settings, List<Change> script) {
    this.engine = engine;
    this.audience = audience;
    this.settings = settings;
    this.script = new ArrayDeque<>(script);
  }

  LiveSettings settings() {
    return settings;
  }

  /** Applies the script's changes that follow this iteration. */
  void followScript(int iteration) {
    while (!script.isEmpty() && script.element().iteration() <= iteration) {
      Change due = script.remove();
      announce(due, engine.apply(due, settings.pace()));
    }
  }

  /** Applies a viewer's change. The rest of a script was written for a run without it. */
  void steer(Change change) {
    if (announce(change, engine.apply(change, settings.pace()))) {
      script.clear();
    }
  }

  /** Says whether the change affects the search, as one of pace alone does not. */
  private boolean announce(Change change, LiveSettings next) {
    ObjectNode was = settings.toJson();
    ObjectNode now = next.toJson();
    ObjectNode message =
        Messages.of("change")
            .put("command", change.type().toString())
            .put("iteration", change.iteration());
    ArrayNode changed = message.putArray("changed");
    for (var field : now.properties()) {
      if (!field.getValue().equals(was.get(field.getKey()))) {
        changed.add(field.getKey());
      }
    }
    message.set("settings", now);
    if (change.type() == Command.Type.INJECT) {
      message.set("assignment", change.fields().get("assignment"));
    } else if (change.type() == Command.Type.PIN) {
      message.set("pins", PartitionJson.pins(next.search().pins(), engine.variables()));
    }
    boolean affectsSearch =
        change.type() != Command.Type.TUNE
            || changed.size() > (next.pace() == settings.pace() ? 0 : 1);
    settings = next;
    if (affectsSearch) {
      audience.record(Json.write(message));
    } else if (!changed.isEmpty()) {
      audience.tellAll(Json.write(message));
    }
    return affectsSearch;
  }
}
