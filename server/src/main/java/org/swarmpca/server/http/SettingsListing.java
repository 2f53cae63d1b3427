package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.swarmpca.internal.Parameter;
import org.swarmpca.internal.Parameters;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.SettingsJson;
import org.swarmpca.server.run.LiveSettings;
import org.swarmpca.server.store.Limits;

/** The answer to {@code GET /api/settings}, from which the page builds its controls. */
final class SettingsListing {
  private SettingsListing() {}

  static ObjectNode toJson(Limits limits) {
    ObjectNode json = Json.object().put("defaultMethod", Settings.of(1).method().toString());
    ArrayNode methods = json.putArray("methods");
    for (Method method : Method.values()) {
      List<Parameter> used =
          method == Method.DPCA
              ? List.of(Parameters.ITERATIONS, LiveSettings.PACE)
              : LiveSettings.TUNABLE;
      add(methods, method, method.label(), method.help())
          .putPOJO("settings", used.stream().map(Parameter::key).toList())
          .set("defaults", SettingsJson.live(Settings.of(1).withMethod(method)));
    }
    ArrayNode scales = json.putArray("scales");
    for (Scaling scaling : Scaling.values()) {
      add(scales, scaling, scaling.label(), scaling.help());
    }
    ArrayNode settings = json.putArray("settings");
    for (Parameter parameter : LiveSettings.TUNABLE) {
      add(settings, parameter, parameter.label(), parameter.help())
          .put("kind", parameter.kind().toString())
          .put("min", parameter.min())
          .put("max", parameter.max())
          .set("default", SettingsJson.write(parameter, parameter.usual()));
    }
    json.putObject("limits")
        .put("uploadBytes", limits.uploadBytes())
        .put("variables", limits.variables());
    return json;
  }

  private static ObjectNode add(ArrayNode list, Object name, String label, String help) {
    return list.addObject().put("name", name.toString()).put("label", label).put("help", help);
  }
}
