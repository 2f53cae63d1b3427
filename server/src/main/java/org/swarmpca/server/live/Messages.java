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
    ObjectNode status = of("status").put("state", state.toString());
    if (state == State.FAILED) {
      status.put("message", "The search broke down; the server's log says why. Start a new run.");
    }
    return Json.write(status);
  }
}
