package org.swarmpca.server.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarmpca.internal.Names;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.search.Settings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.SettingsJson;

/** A search's settings together with the pace at which a run steps it. */
public record LiveSettings(Settings search, double pace) {
  public static final Parameter PACE =
      new Parameter(
          "pace",
          "Pace",
          Parameter.Kind.NUMBER,
          0,
          1000,
          0,
          "Iterations a second; 0 is as fast as possible.");

  /** What {@code tune} can change. */
  public static final List<Parameter> TUNABLE =
      Stream.concat(Parameters.LIVE.stream(), Stream.of(PACE)).toList();

  /** These settings with every field of {@code changes} applied. */
  public LiveSettings with(ObjectNode changes) {
    Settings nextSearch = search;
    double nextPace = pace;
    for (Map.Entry<String, JsonNode> field : changes.properties()) {
      Parameter parameter =
          Names.choose("setting", TUNABLE.toArray(Parameter[]::new), field.getKey());
      double value = SettingsJson.read(parameter, field.getValue());
      if (parameter.equals(PACE)) {
        nextPace = value;
      } else {
        nextSearch = nextSearch.with(parameter.key(), value);
      }
    }
    return new LiveSettings(nextSearch, nextPace);
  }

  /**
   * These settings with the values of a stored set. Only those that differ are set, so that the
   * rest stay defaults, which follow each other as they did in the original.
   */
  public LiveSettings matching(JsonNode stored) {
    LiveSettings matched = this;
    // Twice, since setting one can move another's default.
    for (int pass = 0; pass < 2; pass++) {
      for (Parameter parameter : TUNABLE) {
        JsonNode value = stored.get(parameter.key());
        if (value != null
            && value.asDouble() != matched.toJson().path(parameter.key()).asDouble()) {
          matched = matched.with(Json.object().set(parameter.key(), value));
        }
      }
    }
    return matched;
  }

  /** The names of the settings whose values are not those of {@code other}. */
  public List<String> differingFrom(LiveSettings other) {
    ObjectNode theirs = other.toJson();
    return toJson()
        .propertyStream()
        .filter(field -> !field.getValue().equals(theirs.get(field.getKey())))
        .map(Map.Entry::getKey)
        .toList();
  }

  public ObjectNode toJson() {
    return SettingsJson.live(search).put(PACE.key(), pace);
  }
}
