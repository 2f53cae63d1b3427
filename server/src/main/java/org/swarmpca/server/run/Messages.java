package org.swarmpca.server.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.protocol.Json;
import org.swarmpca.server.result.Bound;

/** The stream's small messages. */
public final class Messages {
  public static final String HEARTBEAT = Json.write(of("heartbeat"));

  private Messages() {}

  public static ObjectNode of(String type) {
    return Json.object().put("type", type);
  }

  public static String ack(JsonNode id, boolean saved) {
    ObjectNode ack = of("ack").set("id", id);
    return Json.write(saved ? ack : ack.put("saved", false));
  }

  public static String error(JsonNode id, Throwable failure) {
    int status =
        failure instanceof HttpException refusal
            ? refusal.status()
            : failure instanceof BadInputException ? 400 : 500;
    return Json.write(
        of("error").putPOJO("id", id).put("status", status).put("message", reason(failure)));
  }

  /** Only our own messages are fit to show. */
  public static String reason(Throwable failure) {
    return failure instanceof HttpException || failure instanceof BadInputException
        ? String.valueOf(failure.getMessage())
        : "The server hit a fault of its own.";
  }

  public static String warning(String message) {
    return Json.write(of("warning").put("message", message));
  }

  public static String status(RunStatus state) {
    return Json.write(state.describe(of("status")));
  }

  public static String proof(Bound bound, double fit) {
    return Json.write(of("proof").setAll(bound.toJson(fit)));
  }
}
