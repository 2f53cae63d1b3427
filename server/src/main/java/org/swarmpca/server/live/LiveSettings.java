package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.swarmpca.internal.Names;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.search.Settings;
import org.swarmpca.server.report.SettingsJson;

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

  ObjectNode toJson() {
    return SettingsJson.live(search).put(PACE.key(), pace);
  }
}
