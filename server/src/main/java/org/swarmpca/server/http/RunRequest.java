package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.swarmpca.internal.Names;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.live.LiveSettings;
import org.swarmpca.server.report.Json;

/** The body of {@code POST /api/runs}. */
record RunRequest(String dataset, LiveSettings settings, boolean paused) {
  private static final String EXAMPLE = "{\"dataset\": \"bfi\", \"components\": 5}";
  private static final List<String> FIXED =
      List.of("dataset", "components", "method", "scale", "seed", "paused");

  static RunRequest parse(String body) {
    ObjectNode json = Json.readObject(body, EXAMPLE);
    json.properties().removeIf(field -> field.getValue().isNull());
    String dataset = field(json, "dataset", JsonNode::isTextual, "a data set's id").asText();
    Predicate<JsonNode> whole =
        value -> value.canConvertToExactIntegral() && value.canConvertToLong();
    Settings search =
        Settings.of(
            field(json, "components", whole.and(JsonNode::canConvertToInt), "a whole number")
                .asInt());
    if (json.has("method")) {
      search =
          search.withMethod(Names.choose("method", Method.values(), json.get("method").asText()));
    }
    if (json.has("scale")) {
      search =
          search.withScaling(Names.choose("scale", Scaling.values(), json.get("scale").asText()));
    }
    if (json.has("seed")) {
      search = search.withSeed(field(json, "seed", whole, "a whole number").asLong());
    }
    boolean paused =
        json.has("paused")
            && field(json, "paused", JsonNode::isBoolean, "true or false").asBoolean();
    var defaults = new LiveSettings(search, LiveSettings.PACE.usual());
    return new RunRequest(dataset, defaults.with(json.remove(FIXED)), paused);
  }

  private static JsonNode field(
      ObjectNode json, String name, Predicate<JsonNode> valid, String expected) {
    JsonNode value = json.path(name);
    if (value.isMissingNode()) {
      throw new BadInputException(name + " is required, as in " + EXAMPLE + ".");
    }
    if (!valid.test(value)) {
      throw new BadInputException(
          "%s must be %s, not %s.".formatted(name, expected, Json.quote(value)));
    }
    return value;
  }
}
