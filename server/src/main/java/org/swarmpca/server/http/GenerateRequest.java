package org.swarmpca.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.swarmpca.internal.Names;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.report.Json;

/** The body of {@code POST /api/datasets/generate}. */
record GenerateRequest(ObjectNode json) {
  static final String EXAMPLE = "{\"rows\": 100, \"sizes\": [4, 3, 1]}";
  private static final String[] FIELDS = {"rows", "sizes", "noise", "seed"};

  GenerateRequest {
    json.fieldNames().forEachRemaining(name -> Names.choose("field", FIELDS, name));
    JsonNode sizes = json.path("sizes");
    JsonNode seed = json.path("seed");
    check(json, "rows", json.path("rows").isInt(), "a whole number");
    check(
        json,
        "sizes",
        sizes.isArray() && sizes.valueStream().allMatch(JsonNode::isInt),
        "a list of whole numbers");
    check(json, "noise", !json.has("noise") || json.path("noise").isNumber(), "a number");
    check(json, "seed", seed.isMissingNode() || seed.isInt() || seed.isLong(), "a whole number");
  }

  private static void check(ObjectNode json, String field, boolean sound, String wanted) {
    if (!sound) {
      throw new BadInputException(
          "%s must be %s, not %s.".formatted(field, wanted, Json.quote(json.path(field))));
    }
  }

  long rows() {
    return json.path("rows").asLong();
  }

  int[] sizes() {
    return json.path("sizes").valueStream().mapToInt(JsonNode::asInt).toArray();
  }

  double noise() {
    return json.path("noise").asDouble(0);
  }

  long seed() {
    return json.path("seed").asLong(1);
  }
}
