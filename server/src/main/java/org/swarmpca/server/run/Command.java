package org.swarmpca.server.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.swarmpca.internal.Names;
import org.swarmpca.model.BadInputException;
import org.swarmpca.server.protocol.HttpException;
import org.swarmpca.server.store.Access;

/** A command from a viewer who holds the run's key. */
public record Command(Type type, JsonNode id, ObjectNode fields, String viewer) {
  public static final String EXAMPLE = "{\"type\": \"play\", \"id\": 1, \"key\": \"...\"}";

  public enum Type {
    PLAY,
    PAUSE,
    STEP,
    STOP,
    SCATTER,
    TUNE,
    INJECT,
    PIN,
    PROVE,
    CANCEL;

    /** Whether it does nothing to a run that is at rest. */
    boolean onlyHalts() {
      return this == PAUSE || this == CANCEL;
    }

    /** Whether it makes sense only while the run has iterations left. */
    boolean needsIterations() {
      return this == PLAY || this == STEP || this == SCATTER || this == INJECT || this == PIN;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static JsonNode idOf(ObjectNode message) {
    JsonNode id = message.path("id");
    return id.isTextual() || id.isNumber() ? id : NullNode.getInstance();
  }

  public static Command of(ObjectNode message, Access access, String viewer) {
    if (!access.opensWith(message.path("key").asText())) {
      throw new HttpException(
          403, "The key is missing or wrong. Send the key you got when you started this run.");
    }
    Type type = Names.choose("command type", Type.values(), message.path("type").asText());
    if (type != Type.TUNE && !message.path("settings").isEmpty()) {
      throw new BadInputException(type + " takes no settings. Send them with tune.");
    }
    return new Command(
        type, idOf(message), message.retain("settings", "assignment", "pins", "id"), viewer);
  }
}
