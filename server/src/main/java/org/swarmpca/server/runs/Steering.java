package org.swarmpca.server.runs;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.swarmpca.internal.Parameters;
import org.swarmpca.search.Solution;
import org.swarmpca.server.engine.SearchStepper;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.PartitionJson;
import org.swarmpca.server.run.Change;
import org.swarmpca.server.run.Command;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.run.Messages;
import org.swarmpca.server.store.Limits;

/** Applies a run's changes, from a viewer or from the script it replays, and announces them. */
final class Steering {
  private final SearchStepper engine;
  private final RunActor room;
  private final Queue<Change> script;
  private LiveSettings settings;

  Steering(SearchStepper engine, RunActor room, LiveSettings settings, List<Change> script) {
    this.engine = engine;
    this.room = room;
    this.settings = settings;
    this.script = new ArrayDeque<>(script);
  }

  LiveSettings settings() {
    return settings;
  }

  /** Applies the script's changes that follow the latest iteration. */
  void followScript() {
    while (!script.isEmpty() && script.element().iteration() <= room.transcript.iteration()) {
      try {
        apply(script.remove());
      } catch (HttpException noRoom) {
        script.clear();
        room.audience.tellAll(
            Messages.warning("The replay stops following here. " + noRoom.getMessage()));
      }
    }
  }

  /** Applies a viewer's change. The rest of a script was written for a run without it. */
  void steer(Command.Type type, ObjectNode fields) {
    if (apply(new Change(room.transcript.iteration(), type, fields))) {
      script.clear();
    }
  }

  void inject(Solution solution) {
    steer(
        Command.Type.INJECT,
        Json.object().set("assignment", Json.MAPPER.valueToTree(solution.assignment())));
  }

  void extendByOne() {
    ObjectNode fields = Json.object();
    fields.putObject("settings").put(Parameters.ITERATIONS.key(), room.transcript.iteration() + 1);
    steer(Command.Type.TUNE, fields);
  }

  private boolean apply(Change change) {
    if (room.transcript.changes.size() >= Limits.CHANGES_PER_RUN) {
      throw new HttpException(
          429, "This run has had its " + Limits.CHANGES_PER_RUN + " changes. Start a new one.");
    }
    room.capacity.reserve(room, engine.rehearse(List.of(change)).get(0), engine.variables().size());
    return announce(change, engine.apply(change, settings.pace()));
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
    room.transcript.settings = now;
    String text = Json.write(message.put("affectsSearch", affectsSearch));
    if (affectsSearch) {
      room.transcript.changes.add(text);
    }
    if (affectsSearch || !changed.isEmpty()) {
      room.audience.holdForAll(text);
    }
    return affectsSearch;
  }
}
