package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.function.Predicate;
import org.swarmpca.internal.Names;
import org.swarmpca.model.BadInputException;
import org.swarmpca.model.Scaling;
import org.swarmpca.search.Method;
import org.swarmpca.search.Settings;
import org.swarmpca.server.live.LiveSettings;
import org.swarmpca.server.live.Plan;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.PartitionJson;
import org.swarmpca.server.store.Catalog;
import org.swarmpca.server.store.Entry;

/** Reads the fields that describe a search, in a request for a run or a job. */
final class RunRequest {
  private static final String EXAMPLE = "{\"dataset\": \"bfi\", \"components\": 5}";
  private static final List<String> FIXED =
      List.of(
          "dataset",
          "components",
          "method",
          "scale",
          "seed",
          "pins",
          "paused",
          "changes",
          "listed");
  private static final Predicate<JsonNode> WHOLE =
      value -> value.canConvertToExactIntegral() && value.canConvertToLong();

  private RunRequest() {}

  /** The body as an object, in which a null is the same as no field. */
  static ObjectNode body(String text) {
    ObjectNode json = Json.readObject(text, EXAMPLE);
    json.properties().removeIf(field -> field.getValue().isNull());
    return json;
  }

  /** Refuses any other field, since a misspelt one would go unnoticed. */
  static void allowOnly(ObjectNode json, String... fields) {
    json.fieldNames()
        .forEachRemaining(
            name -> {
              if (!List.of(fields).contains(name)) {
                throw new BadInputException(
                    "Unknown field \"%s\". Use one of: %s."
                        .formatted(name, String.join(", ", fields)));
              }
            });
  }

  /** The data set named, which may have to be read from the store. */
  static Future<Entry> dataset(ObjectNode json, Catalog catalog) {
    String id = field(json, "dataset", JsonNode::isTextual, "a data set's id").asText();
    return Vertx.currentContext().executeBlocking(() -> catalog.require(id), false);
  }

  static Plan plan(ObjectNode json, Entry entry) {
    return new Plan(
        entry,
        settings(json, entry),
        json.path("changes"),
        flag(json, "paused", false),
        flag(json, "listed", true));
  }

  private static boolean flag(ObjectNode json, String name, boolean usual) {
    return json.has(name)
        ? field(json, name, JsonNode::isBoolean, "true or false").asBoolean()
        : usual;
  }

  /** Refuses any field that is not a run's. */
  static LiveSettings settings(ObjectNode json, Entry entry) {
    Settings search =
        Settings.of(
            field(json, "components", WHOLE.and(JsonNode::canConvertToInt), "a whole number")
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
      search = search.withSeed(field(json, "seed", WHOLE, "a whole number").asLong());
    }
    if (json.has("pins")) {
      search =
          search.withPins(
              PartitionJson.readPins(json.get("pins"), entry.data().moments().variables()));
    }
    return new LiveSettings(search, LiveSettings.PACE.usual()).with(json.deepCopy().remove(FIXED));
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
