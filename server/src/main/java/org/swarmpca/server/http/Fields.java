package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.swarmpca.internal.Parameter;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.protocol.SettingsJson;

/** The fields of a request's JSON body, each refused by name if it is not as it should be. */
record Fields(ObjectNode json, String example) {
  static final Predicate<JsonNode> LONG =
      value -> value.canConvertToExactIntegral() && value.canConvertToLong();
  static final Predicate<JsonNode> INT = LONG.and(JsonNode::canConvertToInt);

  private static final int LONGEST_BODY = 1 << 20;

  /** An empty body is an empty object, and a null is the same as no field. */
  static Future<Fields> read(RoutingContext context, String example) {
    return Bodies.text(
            context.request(),
            LONGEST_BODY,
            "The request is over 1 MB. Send less; a data file goes to /api/datasets.")
        .map(
            text -> {
              ObjectNode json = text.isBlank() ? Json.object() : Json.readObject(text, example);
              json.properties().removeIf(field -> field.getValue().isNull());
              return new Fields(json, example);
            });
  }

  /** Refuses any other field, since a misspelt one would go unnoticed. */
  Fields allowOnly(List<String> names) {
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!names.contains(field.getKey())) {
        throw new BadInputException(
            "Unknown field \"%s\". Use one of: %s."
                .formatted(field.getKey(), String.join(", ", names)));
      }
    }
    return this;
  }

  Fields allowOnly(String... names) {
    return allowOnly(List.of(names));
  }

  /** The field, or a missing node. */
  JsonNode optional(String name, Predicate<JsonNode> valid, String wanted) {
    JsonNode value = json.path(name);
    if (!value.isMissingNode() && !valid.test(value)) {
      throw new BadInputException(
          "%s must be %s, not %s.".formatted(name, wanted, Json.quote(value)));
    }
    return value;
  }

  JsonNode required(String name, Predicate<JsonNode> valid, String wanted) {
    if (!json.has(name)) {
      throw new BadInputException(name + " is required, as in " + example + ".");
    }
    return optional(name, valid, wanted);
  }

  JsonNode flag(String name) {
    return optional(name, JsonNode::isBoolean, "true or false");
  }

  /** A parameter's value, or its usual one. */
  int whole(Parameter parameter) {
    JsonNode given = json.get(parameter.key());
    return (int) (given == null ? parameter.usual() : SettingsJson.read(parameter, given));
  }
}
