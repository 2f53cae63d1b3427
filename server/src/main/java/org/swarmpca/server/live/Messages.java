package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.swarmpca.server.report.Json;

/** The stream's small messages. */
final class Messages {
  private Messages() {}

  static ObjectNode of(String type) {
    return Json.object().put("type", type);
  }

  static String ack(JsonNode id) {
    return Json.write(of("ack").set("id", id));
  }

  static String error(JsonNode id, String message) {
    return Json.write(of("error").putPOJO("id", id).put("message", message));
  }

  static String status(State state) {
    return Json.write(state.describe(of("status")));
  }
}
