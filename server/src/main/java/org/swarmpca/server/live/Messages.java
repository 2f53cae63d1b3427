package org.swarmpca.server.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.report.Bound;
import org.swarmpca.server.report.Json;
import org.swarmpca.server.report.Refusal;

/** The stream's small messages. */
final class Messages {
  private Messages() {}

  static ObjectNode of(String type) {
    return Json.object().put("type", type);
  }

  static String ack(JsonNode id, boolean saved) {
    ObjectNode ack = of("ack").set("id", id);
    return Json.write(saved ? ack : ack.put("saved", false));
  }

  static String error(JsonNode id, Throwable failure) {
    int status =
        failure instanceof Refusal refusal
            ? refusal.status()
            : failure instanceof BadInputException ? 400 : 500;
    return Json.write(
        of("error").putPOJO("id", id).put("status", status).put("message", reason(failure)));
  }

  /** Only our own messages are fit to show. */
  static String reason(Throwable failure) {
    return failure instanceof Refusal || failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : "The server hit a fault of its own.";
  }

  static String warning(String message) {
    return Json.write(of("warning").put("message", message));
  }

  static String status(State state) {
    return Json.write(state.describe(of("status")));
  }

  static String proof(Bound bound, double fit) {
    return Json.write(of("proof").setAll(bound.toJson(fit)));
  }
}
